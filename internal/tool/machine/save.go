package machine

import (
	"errors"
	"os"
	"path/filepath"

	"github.com/errlingo/errlingo/internal/catfile"
	"github.com/errlingo/errlingo/internal/tool/atomicfile"
)

// read returns the file as it is on disk now.
func (r *run) read() (*catfile.File, []byte, error) {
	data, err := os.ReadFile(r.file.Path)
	if err != nil {
		return nil, nil, err
	}
	content, problems := r.file.Format.Decode(r.file.Path, r.file.Language(), data)
	if len(problems) > len(r.file.Problems()) || content == nil {
		return nil, nil, problems[0]
	}
	return r.language.WithUntranslated(content), data, nil
}

// save writes translations into the file. It starts over if someone else saves
// that at the same moment.
func (r *run) save(translations []*catfile.Message) (err error) {
	if len(translations) == 0 {
		return nil
	}
	defer atomicfile.Lock(filepath.Dir(r.file.Path))()
	const attempts = 3
	for range attempts {
		if err = r.saveOnce(translations); !errors.Is(err, atomicfile.ErrChanged) {
			break
		}
	}
	return err
}

func (r *run) saveOnce(translations []*catfile.Message) error {
	content, old, err := r.read()
	if err != nil {
		return err
	}
	empty := map[catfile.Key]*catfile.Message{}
	for _, m := range content.Messages {
		if isEmpty(m) {
			empty[m.Key] = m
		}
	}
	filled := 0
	for _, translation := range translations {
		m := empty[translation.Key]
		if m == nil || m.Plural != translation.Plural {
			continue // it was translated, removed or changed meanwhile
		}
		m.Forms, m.Slots, m.Fuzzy = translation.Forms, translation.Slots, !r.Accept
		m.Previous, m.PreviousPlural = "", ""
		m.MarkMachineTranslated(r.Engine.name())
		filled++
	}
	data, err := r.file.Format.Encode(r.language.AsStored(content))
	if err != nil {
		return err
	}
	if err := atomicfile.Apply([]atomicfile.Change{{Path: r.file.Path, Old: old, New: data}}); err != nil {
		return err
	}
	r.result.Filled += filled
	return nil
}

// isEmpty reports whether m is ours to fill. An entry that has a Fault has a
// text that could not be read.
func isEmpty(m *catfile.Message) bool {
	return !m.HasTranslation() && !m.Obsolete && !m.Named && m.Fault == nil
}
