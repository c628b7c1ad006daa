package locale

import (
	"slices"
	"sort"
	"strings"
	"unicode"

	"golang.org/x/text/language"
)

// Rank returns the indexes of the offered tags that may serve a user who
// prefers pref, best first: pref itself, its CLDR parents, the language with no
// region, and then its other regions. All have pref's language and script. A
// pseudo-locale serves, and is served by, only itself.
func Rank(pref language.Tag, offered []language.Tag) []int {
	code := languageCode(pref)
	if code == "und" {
		return nil
	}
	var ranked []int
	for i, tag := range offered {
		if languageCode(tag) == code && (tag == pref || mayServe(tag, pref)) {
			ranked = append(ranked, i)
		}
	}
	if len(ranked) > 1 {
		sortByDistance(ranked, pref, offered)
	}
	return ranked
}

// languageCode gives one code to a language that goes by two.
func languageCode(tag language.Tag) string {
	base, _, _ := tag.Raw()
	switch code := base.String(); code {
	case "no":
		return "nb"
	case "cmn":
		return "zh"
	case "kmr":
		return "ku"
	default:
		return code
	}
}

// NamesLike returns a test that is much quicker than [Parse]. It is true of the
// locale names that start with a code for the language of pref, as "de_CH" and
// "de@hebrew" do for German.
func NamesLike(pref language.Tag) func(name string) bool {
	code := languageCode(pref)
	codes := []string{code, otherCode(code)}
	return func(name string) bool {
		end := 0
		for end < len(name) && unicode.IsLetter(rune(name[end])) {
			end++
		}
		return strings.EqualFold(name[:end], codes[0]) || strings.EqualFold(name[:end], codes[1])
	}
}

// otherCode returns the second or former code of a language that has one, and else code.
func otherCode(code string) string {
	pairs := [...][2]string{
		{"nb", "no"}, {"zh", "cmn"}, {"ku", "kmr"}, {"fil", "tl"}, {"he", "iw"},
		{"id", "in"}, {"jv", "jw"}, {"ro", "mo"}, {"sr", "sh"}, {"yi", "ji"},
	}
	for _, pair := range pairs {
		if pair[0] == code {
			return pair[1]
		}
	}
	return code
}

func mayServe(tag, pref language.Tag) bool {
	return isPseudo(tag) == isPseudo(pref) && scriptOf(tag) == scriptOf(pref)
}

func scriptOf(tag language.Tag) language.Script {
	if base, _, _ := tag.Raw(); base.String() == "cmn" { // x/text knows the script of zh-TW, not of cmn-TW
		tag, _ = language.Macro.Canonicalize(tag)
	}
	script, _ := tag.Script()
	return script
}

func sortByDistance(ranked []int, pref language.Tag, offered []language.Tag) {
	distances := make([]int, len(offered))
	for _, i := range ranked {
		distances[i] = distance(pref, offered[i])
	}
	sort.SliceStable(ranked, func(a, b int) bool {
		i, j := ranked[a], ranked[b]
		if distances[i] != distances[j] {
			return distances[i] < distances[j]
		}
		return offered[i].String() < offered[j].String()
	})
}

// How far a tag is from a preference. The parents take the values from
// parentRegion up, nearest first.
const (
	exact        = 0
	sameRegion   = 1
	parentRegion = 2
	noRegion     = 10
	nearRegion   = 11 // shares a CLDR parent, as es-MX and es-AR do
	mainRegion   = 12
	otherRegion  = 13
	otherVariant = 20 // added to any of these
)

func distance(pref, tag language.Tag) int {
	switch {
	case tag == pref:
		return exact
	case !slices.Equal(tag.Variants(), pref.Variants()):
		return otherVariant + regionDistance(pref, tag)
	}
	return regionDistance(pref, tag)
}

func regionDistance(pref, tag language.Tag) int {
	base, _, wanted := pref.Raw()
	_, _, region := tag.Raw()
	switch region {
	case wanted:
		return sameRegion
	case language.Region{}:
		return noRegion
	}
	parents := regionsUp(pref)
	if i := slices.Index(parents, region); i >= 0 {
		return parentRegion + i
	}
	if slices.ContainsFunc(regionsUp(tag), func(r language.Region) bool { return slices.Contains(parents, r) }) {
		return nearRegion
	}
	if region == homeRegion(base, scriptOf(pref)) {
		return mainRegion
	}
	return otherRegion
}

// regionsUp returns the regions of tag and of its CLDR parents, nearest first.
func regionsUp(tag language.Tag) []language.Region {
	var regions []language.Region
	for ; !tag.IsRoot(); tag = tag.Parent() {
		_, _, region := tag.Raw()
		if region == (language.Region{}) {
			break
		}
		regions = append(regions, region)
	}
	return regions
}

// homeRegion returns where a language is most written in a script.
func homeRegion(base language.Base, script language.Script) language.Region {
	tag, _ := language.Compose(base, script)
	region, _ := tag.Region()
	return region
}
