package locale

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"
)

func tags(list string) []language.Tag {
	var all []language.Tag
	for name := range strings.FieldsSeq(list) {
		all = append(all, language.MustParse(name))
	}
	return all
}

func text(tag language.Tag, ok bool) string {
	if !ok {
		return ""
	}
	return tag.String()
}

func TestParse(t *testing.T) {
	for name, want := range map[string]string{
		"de_DE.UTF-8": "de-DE", "DE": "de", "pt_br": "pt-BR", "zh-tw": "zh-TW", "zh_Hans": "zh-Hans", " fr ": "fr",
		"sr_RS.UTF-8@latin": "sr-Latn-RS", "sr_RS@latin.UTF-8": "sr-Latn-RS", "sr@Latn": "sr-Latn", "uz_UZ@cyrillic": "uz-Cyrl-UZ",
		"de_DE@euro": "de-DE", "ca_ES@valencia": "ca-ES-valencia", "en@quot": "en", "es_419": "es-419", "en_XA": "en-XA",
		"iw": "he", "iw_IL": "he-IL", "in_ID": "id-ID", "tl_PH": "fil-PH", "zh-CHT": "zh-Hant", "no_NO": "no-NO",
		"": "", "C": "", "POSIX": "", "C.UTF-8": "", "und": "", "root": "", "x-foo": "", "junk": "", "xx_YY": "",
		"my-app": "", "de_": "", "../de": "", "de/../x": "", "@latin": "", "de\x00": "", strings.Repeat("de-", 999): "",
	} {
		assert.Equal(t, want, text(Parse(name)), "%q", name)
	}
}

func TestOfFile(t *testing.T) {
	for name, want := range map[string]string{
		"de.po": "de", "DE.PO": "de", "locales/pt_BR.po": "pt-BR", "zh_Hans.po": "zh-Hans", "zh-tw.yaml": "zh-TW",
		"ru_RU.po": "ru-RU", "sr@latin.po": "sr-Latn", "sr_RS.UTF-8@latin.po": "sr-Latn-RS", "de_DE.UTF-8.po": "de-DE",
		"de_DE/LC_MESSAGES/app.mo": "de-DE", "de/LC_MESSAGES/it.mo": "de", "ja_JP.eucJP/lc_messages/cli.mo": "ja-JP",
		"de/messages.gotext.json": "de", "de/out.gotext.json": "de", "active.zh-CN.json": "zh-CN", "translate.fr.toml": "fr",
		"app.de.po": "de", "my.app.de.po": "de", "messages_de.po": "de", "app_de.po": "de", "cli-pt-BR.po": "pt-BR",
		"my-app-fr.po": "fr", "messages_zh_Hant.po": "zh-Hant", "messages_oc_FR.po": "oc-FR", "app_DE.po": "de",
		"de/app.po": "de", "de/os.po": "de", "de/user_id.po": "de", "de/cmd/api.po": "de", "io/de.po": "de", "mo/fr.mo": "fr",
		"src/lib/it.po": "it", "or.po": "or", "or/app.po": "or", "sc_IT.po": "sc-IT", "ast_ES.po": "ast-ES", "fil.po": "fil",
		"vmw_MZ.po": "vmw-MZ", "en-XA.po": "en-XA", "ar_XB.po": "ar-XB", "no.po": "no", "es-419.po": "es-419",
		"messages.po": "", "README.md": "", "app.mo": "", "src/lib/api/cmd/cli.po": "", "po/out.po": "", "bin/man.po": "",
		"how_to.po": "", "my-app.po": "", "it/locales/messages.po": "", "mac/cat.po": "", "LC_MESSAGES/app.mo": "", "": "",
	} {
		assert.Equal(t, want, text(OfFile(name)), name)
	}
}

func TestTheHeaderSettlesAnUnclearPath(t *testing.T) {
	for _, c := range []struct{ name, candidates, header, want string }{
		{"de/hr.po", "hr de", "de", "de"},
		{"de/hr.po", "hr de", "hr-HR", "hr"},
		{"de/hr.po", "hr de", "fr", "hr"},
		{"de/hr.po", "hr de", "und", "hr"},
		{"locales/pt_BR/admin/it.mo", "it pt-BR", "pt", "pt-BR"},
		{"de/LC_MESSAGES/hr.mo", "de", "hr", "de"},
		{"pt/pt_BR.po", "pt-BR", "pt", "pt-BR"},
		{"it/locales/de.po", "de", "it", "de"},
		{"de.po", "de", "fr", "de"},
		{"app.po", "", "fr", "fr"},
	} {
		candidates := Candidates(c.name)
		assert.Equal(t, tags(c.candidates), candidates, c.name)
		assert.Equal(t, c.want, Settle(candidates, language.MustParse(c.header)).String(), c)
	}
}

func environment(settings string) func(string) string {
	return func(key string) string {
		for setting := range strings.FieldsSeq(settings) {
			if value, ok := strings.CutPrefix(setting, key+"="); ok {
				return value
			}
		}
		return ""
	}
}

func TestPreferred(t *testing.T) {
	display := func() []string { return []string{"ja-JP", "en"} }
	for env, want := range map[string]string{
		"LC_ALL=fr_FR LC_MESSAGES=it LANG=de": "fr-FR",
		"LC_ALL= LC_MESSAGES=it LANG=de":      "it",
		"LANGUAGE=sv::junk:de:sv LANG=nl_NL":  "sv de nl-NL",
		"LANGUAGE=sv:C:de LANG=nl_NL":         "sv",
		"LANGUAGE=de":                         "de",
		"LANGUAGE=de LANG=C.UTF-8":            "de",
		"LANGUAGE=de LC_ALL=C.utf8":           "de",
		"LANG=C.UTF-8":                        "",
		"LANG=ru_RU.KOI8-R":                   "",
		"LANG=ja_JP.eucJP":                    "",
		"LANGUAGE=fr LANG=de_DE.ISO-8859-1":   "",
		"LANG=de_DE.UTF-8 LC_CTYPE=C.CP1252":  "",
		"LANG=de_DE.ISO8859-1 LC_CTYPE=UTF-8": "de-DE",
		"LANG=en_GB.ISO-8859-1":               "",
		"LANGUAGE=de LANG=POSIX":              "",
		"LANG=junk":                           "",
		"LC_CTYPE=UTF-8":                      "ja-JP en",
	} {
		assert.Equal(t, tags(want), environmentOf(environment(env)).preferred("linux", display), env)
	}
	t.Setenv("LANGUAGE", "")
	t.Setenv("LC_ALL", "ko_KR.UTF-8")
	assert.Equal(t, tags("ko-KR"), ReadEnvironment().Preferred())
}

func TestTheLoginShellOfMacOSChoosesNoLanguage(t *testing.T) {
	display := func() []string { return []string{"ja-JP"} }
	for env, want := range map[string]string{
		"LANG=C.UTF-8": "ja-JP", "LANG=C.UTF-8 LANGUAGE=de": "de", "LANG=fr_FR.UTF-8": "fr-FR",
		"LANG=C": "", "LC_ALL=C.UTF-8": "", "LANG=C.UTF-8 LC_MESSAGES=C": "",
	} {
		assert.Equal(t, tags(want), environmentOf(environment(env)).preferred("darwin", display), env)
	}
}

func TestShowsUTF8(t *testing.T) {
	for env, want := range map[string]bool{
		"": true, "LANG=C": true, "LANG=de_DE": true, "LANG=de_DE.utf8": true, "LANG=sr_RS.UTF-8@latin": true,
		"LANG=sr_RS@latin.UTF-8": true, "LANG=de_DE.65001": true, "LANG=ru_RU.KOI8-R LC_ALL=ru_RU.UTF-8": true,
		"LANG=de_DE.UTF-8 LC_MESSAGES=de_DE.ISO-8859-1": true,
		"LANG=ru_RU.KOI8-R":                             false, "LANG=zh_CN.GB18030": false, "LANG=de_DE.ISO-8859-15@euro": false,
		"LANG=de_DE@euro": false, "LANG=en_US.UTF-8 LC_CTYPE=ja_JP.SJIS": false,
	} {
		assert.Equal(t, want, environmentOf(environment(env)).showsUTF8(), env)
	}
}

func TestSystemLists(t *testing.T) {
	assert.Equal(t, tags("zh-Hant-TW de en-GB"), parseAll(splitNames("(\n    \"zh-Hant-TW\",\n    de,\n    \"en-GB\"\n)\n")))
	assert.Equal(t, tags("sr-Latn-RS en-US"), parseAll(splitNames("sr-Latn-RS\x00en-US\x00\x00")))
	assert.Empty(t, splitNames("\x00\x00"))
}

func TestChoosingTheLanguage(t *testing.T) {
	choose := func(env string, offered []language.Tag) string {
		for _, pref := range environmentOf(environment(env)).preferred("linux", func() []string { return nil }) {
			if ranked := Rank(pref, offered); len(ranked) > 0 {
				return offered[ranked[0]].String()
			} else if IsSource(pref) {
				break
			}
		}
		return "source"
	}
	for _, c := range [][3]string{
		{"LANG=es_ES LC_MESSAGES=en_US", "es", "source"},
		{"LANGUAGE=sv:de LANG=sv_SE.UTF-8", "de", "de"},
		{"LANGUAGE=sv:de LANG=sv_SE.UTF-8 LC_ALL=C", "de", "source"},
		{"LANGUAGE=en:de LANG=de_DE", "de", "source"},
		{"LANG=C", "de", "source"}, {"LANG=C.UTF-8", "de", "source"}, {"LANG=POSIX", "de", "source"},
		{"LANG=", "de", "source"}, {"LANG=%$!", "de", "source"},
		{"LANG=ko_KR.UTF-8", "ko", "ko"},
		{"LANG=zh_HK", "zh-CN zh-TW", "zh-TW"}, {"LANG=zh_HK", "zh-TW zh-CN", "zh-TW"},
		{"LANG=nb_NO", "da no", "no"},
		{"LANG=sr_RS.UTF-8@latin", "sr sr-Latn", "sr-Latn"},
		{"LANG=uk_UA", "ru", "source"},
	} {
		assert.Equal(t, c[2], choose(c[0], tags(c[1])), c[0])
	}
}

func TestRank(t *testing.T) {
	for _, c := range []struct{ pref, served, refused string }{
		{"pt-BR", "pt-BR pt pt-PT", "es gl"},
		{"pt-AO", "pt-AO pt-PT pt pt-MZ pt-BR", ""},
		{"pt", "pt pt-BR pt-PT", ""},
		{"es-MX", "es-MX es-419 es es-AR es-ES es-GQ", ""},
		{"de-AT", "de de-DE de-CH", "gsw"},
		{"de-CH-u-co-phonebk", "de-CH de de-DE", ""},
		{"zh-MO", "zh-HK zh-Hant zh-TW", "zh zh-Hans zh-CN yue"},
		{"zh-Hans-HK", "zh-Hans zh-CN zh-SG", "zh-HK"},
		{"cmn-TW", "zh-TW", "zh-CN"},
		{"nb", "nb no nb-NO", "nn da"},
		{"no", "no nb", "nn"},
		{"sr", "sr sr-Cyrl", "sr-Latn sr-ME hr"},
		{"ca-ES-valencia", "ca-valencia ca-ES ca", ""},
		{"ca-ES", "ca ca-valencia", ""},
		{"en-US", "en en-GB", "en-XA"},
		{"en-XA", "en-XA", "en en-US ar-XB"},
		{"ar-EG", "ar", "ar-XB"},
		{"ar-XB", "ar-XB", "ar"},
		{"kk", "", "ru"},
		{"und", "", "und en"},
	} {
		offered := tags(c.refused + " " + c.served)
		for range 2 {
			var got []language.Tag
			for _, i := range Rank(language.MustParse(c.pref), offered) {
				got = append(got, offered[i])
			}
			assert.Equal(t, tags(c.served), got, "%s among %v", c.pref, offered)
			slices.Reverse(offered)
		}
	}
}

func TestTraits(t *testing.T) {
	all := tags("und en en-GB en-XA en-Shaw de ar ar-XB ars he fa ur ckb dv yi pa pa-PK az-Arab ku")
	having := func(trait func(language.Tag) bool) []language.Tag {
		return slices.DeleteFunc(slices.Clone(all), func(tag language.Tag) bool { return !trait(tag) })
	}
	assert.Equal(t, tags("en en-GB"), having(IsSource))
	assert.Equal(t, tags("ar ar-XB ars he fa ur ckb dv yi pa-PK az-Arab"), having(IsRightToLeft))
}

func FuzzNames(f *testing.F) {
	for _, seed := range []string{"sr_RS.UTF-8@latin", "de/LC_MESSAGES/a.mo", "app_pt_BR.po", "ca@valencia", "de-u-co-phonebk"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, name string) {
		for _, parse := range []func(string) (language.Tag, bool){Parse, OfFile} {
			tag, ok := parse(name)
			require.Equal(t, ok, tag != language.Und)
			if ok {
				require.NotContains(t, tag.String(), "/")
				ranked := Rank(tag, append(tags("de-AT zh-TW"), tag))
				require.Contains(t, ranked, 2)
			}
		}
	})
}

func BenchmarkRank(b *testing.B) {
	offered := tags("ar de es fr it ja ko nl pl pt-BR ru tr uk zh-Hans zh-Hant")
	pref := language.MustParse("de-DE")
	for b.Loop() {
		Rank(pref, offered)
	}
}

func TestNamesLikeMissesNoLanguageThatWouldServe(t *testing.T) {
	names := []string{"cmn_TW", "kmr", "fil_PH", "DE-ch", "sr@latin", "de.UTF-8"}
	for first := 'a'; first <= 'z'; first++ {
		for second := 'a'; second <= 'z'; second++ {
			names = append(names, string(first)+string(second))
		}
	}
	for _, name := range names {
		if tag, ok := Parse(name); ok {
			assert.True(t, NamesLike(tag)(name), "%s, which is %s", name, tag)
		}
	}
	assert.False(t, NamesLike(language.German)("del_US"))
}
