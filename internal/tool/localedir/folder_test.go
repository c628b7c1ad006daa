package localedir_test

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/errlingo/errlingo/internal/tool/localedir"
)

func header(lang string) string { return "msgid \"\"\nmsgstr \"Language: " + lang + "\\n\"\n" }

// listing tells what Read makes of files: each one's language, and the skipped ones.
func listing(t *testing.T, files map[string]string) string {
	fsys := fstest.MapFS{}
	for name, text := range files {
		fsys[name] = &fstest.MapFile{Data: []byte(text)}
	}
	folders, err := localedir.Read(fsys, ".")
	require.NoError(t, err)
	var items []string
	for _, d := range folders {
		for _, f := range d.Files {
			if f.IsTemplate {
				items = append(items, f.Name+"=template")
			}
		}
		for _, l := range d.Languages(nil) {
			for _, f := range l.Files {
				items = append(items, fmt.Sprint(f.Name, "=", l.Tag))
			}
		}
		for _, skipped := range d.Skipped {
			items = append(items, filepath.ToSlash(skipped.Path)+"=skipped")
		}
	}
	return strings.Join(items, " ")
}

func TestRead(t *testing.T) {
	const one, two = "a: x\n", "a: x\nb: y\n"
	type files = map[string]string
	for _, c := range []struct {
		files files
		want  string
	}{
		{files{"de/hr.po": header("de")}, "de/hr.po=de"},
		{files{"de/hr.po": header("hr")}, "de/hr.po=hr"},
		{files{"de/hr.po": ""}, "de/hr.po=hr"},
		{files{"de/it.gotext.json": `{"language": "de"}`}, "de/it.gotext.json=de"},
		{files{"hr.po": header("de")}, "hr.po=hr"},

		{files{"en_US.yaml": one, "de.yaml": two}, "en_US.yaml=template de.yaml=de"},
		{files{"en-US/app.yaml": one, "de/app.yaml": one}, "en-US/app.yaml=template de/app.yaml=de"},
		{files{"en.yaml": one, "en_US.yaml": two}, "en.yaml=template en_US.yaml=en-US"},
		{files{"en_GB.yaml": two, "en_US.yaml": one}, "en_US.yaml=template en_GB.yaml=en-GB"},
		{files{"en_GB.yaml": two, "de.yaml": one}, "en_GB.yaml=template de.yaml=de"},
		{files{"en_GB.yaml": one, "de.yaml": two}, "de.yaml=de en_GB.yaml=en-GB"},
		{files{"en_US.po": ""}, "en_US.po=en-US"},

		{files{"de.yaml": one, "klingon.yaml": two, "config.yaml": "port: x"}, "de.yaml=de klingon.yaml=skipped"},
		{files{"de/app.yaml": one, "pirate/app.yaml": one, "docs/x.yaml": one}, "de/app.yaml=de pirate/app.yaml=skipped"},

		{files{"errlingo-shipped.sv.po": "", "sv.po": ""}, "sv.po=sv errlingo-shipped.sv.po=sv"},
	} {
		assert.Equal(t, c.want, listing(t, c.files))
	}
}

func TestALocaleFileIsReadOrNamedAsSkipped(t *testing.T) {
	for _, name := range []string{"sr_SP.yaml", "pnb.yaml", "default.yaml"} {
		assert.Contains(t, listing(t, map[string]string{"de.yaml": "a: x", name: "a: y"}), name+"=")
	}
}

func TestAnMOBesideItsPOIsIgnored(t *testing.T) {
	folders, err := localedir.Read(fstest.MapFS{"de.po": {}, "de.mo": {}, "fr.mo": {}, "x/de.mo": {}}, ".")
	require.NoError(t, err)
	var names []string
	for _, f := range folders[0].Files {
		names = append(names, f.Name)
	}
	assert.Equal(t, []string{"de.po", "fr.mo", "x/de.mo"}, names)
}

func TestHomeIsAboveTheLanguagesOwnFolder(t *testing.T) {
	folders, err := localedir.Read(fstest.MapFS{"x/de/hr.po": {Data: []byte(header("de"))}, "x/fr/LC_MESSAGES/a.po": {}, "x/it.po": {}}, ".")
	require.NoError(t, err)
	for _, f := range folders[0].Files {
		assert.Equal(t, "x", f.Home(), f.Name)
	}
}
