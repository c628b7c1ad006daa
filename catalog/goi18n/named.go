package goi18n

import (
	"cmp"
	"fmt"
	"reflect"
	"strconv"
	"strings"
	"text/template"

	"github.com/errlingo/errlingo/internal/catfile/goi18n"
	"github.com/errlingo/errlingo/internal/printf"
)

// named is what tables.ByName takes.
func (l *localizer) named(name string, info func() map[string]any, count any) (string, error) {
	if t, err := l.wording(name, nil); t.Text == "" && err == nil {
		return "", nil
	}
	data := templateData(info(), count)
	t, err := l.wording(name, pluralCount(count, data))
	text := t.Text
	if err == nil && t.HasActions() {
		text, err = l.execute(t, data)
	}
	if err != nil {
		_, lang := l.open()
		return "", fmt.Errorf("%s: the message %q cannot be used: %w", lang, name, err)
	}
	return text, nil
}

// templateData leaves nil values out, so that they count as missing.
func templateData(info map[string]any, count any) map[string]any {
	data := make(map[string]any, len(info)+2)
	for key, value := range info {
		if value != nil {
			data[key] = value
		}
	}
	for _, key := range []string{"PluralCount", "Count"} {
		if count == nil {
			count = data[key]
		}
	}
	for _, key := range []string{"PluralCount", "Count"} {
		if data[key] == nil && count != nil {
			data[key] = count
		}
	}
	return data
}

// pluralCount returns the count in one of the few types that go-i18n takes, or nil.
func pluralCount(count any, data map[string]any) any {
	if count != nil {
		return count
	}
	if n, ok := printf.Integer(data["PluralCount"]); ok {
		return n
	}
	switch v := reflect.ValueOf(data["PluralCount"]); {
	case v.CanFloat():
		return strconv.FormatFloat(v.Float(), 'f', -1, v.Type().Bits())
	case v.Kind() == reflect.String:
		return v.String()
	}
	return nil
}

func (l *localizer) execute(t goi18n.Template, data map[string]any) (string, error) {
	parsed, ok := l.templates.Load(t)
	if !ok {
		var err error
		parsed, err = parseBounded(t)
		if err != nil {
			return "", err
		}
		l.templates.Store(t, parsed)
	}
	text, err := executeBounded(parsed.(*template.Template), data)
	return text, cmp.Or(err, complaintIn(text, data))
}

// complaintIn finds what printf writes in place of failing.
func complaintIn(text string, data map[string]any) error {
	const complaint = "%!"
	if strings.Contains(text, complaint) && !strings.Contains(fmt.Sprint(data), complaint) {
		return fmt.Errorf("the template prints %q; use the error's attributes as they are", complaint)
	}
	return nil
}
