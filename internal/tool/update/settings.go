package update

import (
	"cmp"
	"encoding/csv"
	"maps"
	"reflect"
	"slices"
	"strings"

	"github.com/errlingo/errlingo/internal/tool/extract"
	"github.com/errlingo/errlingo/internal/tool/localedir"
	"github.com/errlingo/errlingo/internal/tool/merge"
)

// Choices change what is extracted. The template remembers them, and a nil one
// stays as it was. A list that is empty, but not nil, is forgotten.
type Choices struct {
	Deps, Keywords, Tags []string
	OnlyErrfmt, Prints   *bool
	Usage, Split         *bool
	Locations            *merge.Locations
}

func (c Choices) areMade() bool { return !reflect.ValueOf(c).IsZero() }

// OrThoseOfInit returns c with the choices of a newly wired program where it makes none.
func (c Choices) OrThoseOfInit() Choices {
	on, file := true, merge.File
	if c.Deps == nil {
		c.Deps = []string{extract.Auto}
	}
	c.Prints = cmp.Or(c.Prints, &on)
	c.Usage = cmp.Or(c.Usage, &on)
	c.Split = cmp.Or(c.Split, &on)
	c.Locations = cmp.Or(c.Locations, &file)
	return c
}

// settings are a template's Settings.
type settings map[string]string

const (
	depsSetting       = "Deps"
	keywordsSetting   = "Keywords"
	tagsSetting       = "Tags"
	onlyErrfmtSetting = "Errfmt-Only"
	printsSetting     = "Prints"
	usageSetting      = "Usage"
	splitSetting      = "Split"
	locationsSetting  = "Locations"
)

// with returns s changed by c.
func (s settings) with(c Choices) settings {
	changed := settings{}
	maps.Copy(changed, s)
	for name, list := range map[string][]string{depsSetting: c.Deps, keywordsSetting: c.Keywords, tagsSetting: c.Tags} {
		if list == nil {
			list = s.list(name) // which a merge of two branches may have left with an item twice
		}
		changed.set(name, list)
	}
	switches := map[string]*bool{onlyErrfmtSetting: c.OnlyErrfmt, printsSetting: c.Prints, usageSetting: c.Usage, splitSetting: c.Split}
	for name, isOn := range switches {
		switch {
		case isOn == nil:
		case *isOn:
			changed[name] = "true"
		default:
			delete(changed, name)
		}
	}
	switch {
	case c.Locations == nil:
	case *c.Locations == merge.Full:
		delete(changed, locationsSetting)
	default:
		changed[locationsSetting] = c.Locations.String()
	}
	return changed
}

func (s settings) config() extract.Config {
	return extract.Config{
		Deps: s.list(depsSetting), Keywords: s.list(keywordsSetting), Tags: s.list(tagsSetting),
		OnlyErrfmt: s[onlyErrfmtSetting] == "true", Prints: s[printsSetting] == "true", Usage: s[usageSetting] == "true",
	}
}

func (s settings) isSplit() bool { return s[splitSetting] == "true" }

func (s settings) locations() merge.Locations {
	name, _, _ := strings.Cut(s[locationsSetting], " ") // a merge of two branches may have left both theirs
	locations, _ := merge.ParseLocations(name)          // none is Full
	return locations
}

func (s settings) packages() []string { return s.list(localedir.PackagesSetting) }

// set stores a list with spaces between its items, and quotes where they need them.
func (s settings) set(name string, list []string) {
	if len(list) == 0 {
		delete(s, name)
		return
	}
	var b strings.Builder
	w := csv.NewWriter(&b)
	w.Comma = ' '
	_ = w.WriteAll([][]string{slices.Compact(slices.Sorted(slices.Values(list)))}) // a Builder takes all
	s[name] = strings.TrimSuffix(b.String(), "\n")
}

func (s settings) list(name string) []string {
	r := csv.NewReader(strings.NewReader(s[name]))
	r.Comma, r.LazyQuotes = ' ', true
	list, _ := r.Read() // with lazy quotes, the one error is that there is no line
	return slices.DeleteFunc(list, func(item string) bool { return item == "" })
}
