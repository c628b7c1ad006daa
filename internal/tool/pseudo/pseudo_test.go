package pseudo

import (
	"io/fs"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/catfile/po"
	"github.com/errlingo/errlingo/internal/catfile/validate"
	"github.com/errlingo/errlingo/locales"
)

func TestDisguise(t *testing.T) {
	assert.Equal(t, "[Ñó %-5[2]d, 1%% óƒ %[1]q ~~~~~~~~]\n", disguise("No %-5[2]d, 1%% of %[1]q\n", false, false))
	assert.Equal(t, "[5% óƒƒ ~~]", disguise("5% off", true, false))
	assert.Equal(t, "[Ŕɱ %s? [y/N] ~~~~] ", disguise("Rm %s? [y/N] ", false, false, "[y/N]"))
	assert.Equal(t, ": ", disguise(": ", false, false))
	assert.Equal(t, "\u200f[\u200f\u202eno\u202c\u200f %s]\u200f", disguise("no %s", false, true))
}

func TestEveryTranslationIsUsed(t *testing.T) {
	data, err := fs.ReadFile(locales.FS(), "messages.pot")
	require.NoError(t, err)
	template, _ := po.Decode("messages.pot", language.Und, data)
	for _, id := range []string{"up 5%", "100% full", "50%off", "a %d in prose", "%%", "%", "Really? [y/N] ", "Format (json/text): ", "y/n"} {
		template.Messages = append(template.Messages, &catfile.Message{Key: catfile.Key{ID: id}, Plain: true})
	}
	template.Messages = append(template.Messages, &catfile.Message{Key: catfile.Key{ID: "a file in %s"}, Plural: "%d files in %s"})
	for _, name := range []string{Accented, RightToLeft} {
		file := File(language.MustParse(name), template, template)
		require.Len(t, file.Messages, len(template.Messages))
		for _, m := range file.Messages {
			assert.True(t, m.IsLive(), m.ID)
			assert.Empty(t, validate.Check(file, m), "%s: %q", name, m.ID)
		}
	}
}
