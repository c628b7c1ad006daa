package locale

import (
	"path"
	"slices"
	"strings"

	"golang.org/x/text/language"
)

const (
	// Thousands of words of three letters are language codes, "app" and "lib"
	// among them. These are the ones that software is translated into.
	threeLetterCodes = "ace ach agr anp arn ars ary arz asa ast ayc azb bem bez bgc bhb bho blo brx byn ceb cgg chr ckb " +
		"cmn cnr crh csb csw doi dsb fil frp fur gez grc gsw guw hak haw hif hne hnj hsb ilo jbo jgo jmc kaa kab kaj " +
		"kcg kde kea kkj kmr kok ksb ksh lij lkt lld lmo ltg lzh mai mfe mgo mhr miq mjw mni mnw myv mzn nah naq nds " +
		"nhn niu nnh nqo nso nyn osa pap pcm pms prg prs quz raj rof rwk sah saq scn sco sdh seh sgs shi shn shs sma " +
		"smi smj smn ssy syr szl tcy teo tig tlh tpi tzm unm vec vun wae wal wuu xog yue yuw zgh " +
		"deu eng fra ita jpn kor nld por rus spa ukr zho"
	// wordLikeCodes name languages, but are more often something else in a path.
	wordLikeCodes = "an as av bal ch co io lag ln mag mas mo nan nap ng or os pi ps rm sat sc ses sh sms so ss to tok ts"
	// localeFolders hold a program's locales, so the folders above say nothing.
	localeFolders = "i18n l10n lang langs languages locale locales po translations"
)

// A likelihood is how surely a word in a path is meant as a language.
type likelihood int

const (
	notLanguage likelihood = iota
	possible
	likely
)

// OfFile returns the language that a slash-separated path names, as in de.po,
// app.de.po, messages_de.po, de/app.po or de_DE/LC_MESSAGES/app.mo. The path
// should be relative to the folder that was searched.
func OfFile(name string) (language.Tag, bool) {
	dir, file := path.Split(name)
	folders := strings.Split(path.Clean(dir), "/")
	slices.Reverse(folders)
	if i := slices.IndexFunc(folders, isMessagesFolder); i >= 0 && i+1 < len(folders) {
		if tag, ok := Parse(folders[i+1]); ok {
			return tag, true
		}
	}
	fields := nameFields(file)
	near := append(slices.Clip(fields), folders[0])
	if tag, ok := first(near, likely); ok {
		return tag, true
	}
	if tag, ok := first(suffixes(fields), likely); ok {
		return tag, true
	}
	if i := slices.IndexFunc(folders, isLocaleFolder); i >= 0 {
		folders = folders[:i]
	}
	if tag, ok := first(folders, likely); ok {
		return tag, true
	}
	return first(near, possible)
}

// Candidates returns the languages that a path may name, the one that [OfFile]
// gives first. There are two where the folder and the file disagree: de/hr.po
// is Croatian, or the German of a domain "hr". Then [Settle] decides.
func Candidates(name string) []language.Tag {
	tag, ok := OfFile(name)
	if !ok {
		return nil
	}
	dir, file := path.Split(name)
	ofFolder, ok := OfFile(dir + "messages" + path.Ext(file))
	if !ok || languageCode(ofFolder) == languageCode(tag) {
		return []language.Tag{tag}
	}
	return []language.Tag{tag, ofFolder}
}

// Settle returns the candidate whose language a file's header states, or else
// the first. A header never overrules a path that is clear, since headers are
// often copied from another language's file.
func Settle(candidates []language.Tag, header language.Tag) language.Tag {
	if len(candidates) == 0 {
		return header
	}
	for _, tag := range candidates {
		if languageCode(tag) == languageCode(header) {
			return tag
		}
	}
	return candidates[0]
}

func isMessagesFolder(name string) bool { return strings.EqualFold(name, "LC_MESSAGES") }
func isLocaleFolder(name string) bool   { return isListed(localeFolders, strings.ToLower(name)) }

// nameFields returns the parts between the dots of a file's name, last first and
// without the extension. Each keeps the modifier, as in sr_RS.UTF-8@latin.po.
func nameFields(file string) []string {
	stem, modifier, modified := strings.Cut(strings.TrimSuffix(file, path.Ext(file)), "@")
	fields := strings.Split(stem, ".")
	for i := 0; modified && len(modifier) < maxName && i < len(fields); i++ {
		fields[i] += "@" + modifier
	}
	slices.Reverse(fields)
	return fields
}

// suffixes returns what follows each _ or - in the fields that are not
// themselves languages, longest first.
func suffixes(fields []string) []string {
	var tails []string
	for _, field := range fields {
		if _, l := judge(field); l != notLanguage {
			continue
		}
		for i, c := range field {
			if c == '_' || c == '-' {
				tails = append(tails, field[i+1:])
			}
		}
	}
	return tails
}

func first(words []string, least likelihood) (language.Tag, bool) {
	for _, word := range words {
		if tag, l := judge(word); l >= least {
			return tag, true
		}
	}
	return language.Und, false
}

func judge(word string) (language.Tag, likelihood) {
	tag, ok := Parse(word)
	if !ok {
		return tag, notLanguage
	}
	code := strings.ToLower(word[:strings.IndexAny(word+".", "_-.@")])
	_, script, _ := tag.Raw()
	switch {
	case len(code) < len(word) && (isAtHome(tag) || script != language.Script{}):
		return tag, likely
	case isListed(wordLikeCodes, code):
		return tag, possible
	case len(code) == 2, isListed(threeLetterCodes, code):
		return tag, likely
	}
	return tag, notLanguage
}

// isAtHome reports whether tag states the region where its language is most spoken.
func isAtHome(tag language.Tag) bool {
	base, _, region := tag.Raw()
	return region != language.Region{} && region == homeRegion(base, language.Script{})
}
