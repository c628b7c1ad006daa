package main

import (
	"fmt"
	"io"
	"log"
	"os"
	"strings"
	"sync"
	"testing/fstest"

	cockroach "github.com/cockroachdb/errors"
	"github.com/leonelquinteros/gotext"
	"github.com/nicksnyder/go-i18n/v2/i18n"
	pkgerrors "github.com/pkg/errors"
	"golang.org/x/text/language"
	"golang.org/x/text/message"
	textcatalog "golang.org/x/text/message/catalog"
	"golang.org/x/xerrors"

	"github.com/errlingo/errlingo/catalog"
	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/printer"
)

// Variables, so that the compiler neither folds the arguments nor drops the results.
var (
	server, name, port = "alpha", "work", 8080

	//lint:ignore U1000 It is only written.
	sinkError error
	//lint:ignore U1000 It is only written.
	sinkText string
)

func contests() []contest {
	const made = "load %s on port %d: %w"
	just := func(name string, step func()) contender { return contender{name, func() func() { return step }} }
	deferred := contender{"the deferred chain", func() func() { return printing(german, newPrinter(thirtyLanguages(2000)), chain(errfmt.Errorf)) }}
	matched := func(name string, formats int) contender {
		return contender{name, func() func() { return printing(german, newPrinter(thirtyLanguages(formats)), chain(fmt.Errorf)) }}
	}
	return []contest{
		{"Errorf with a string, an int and %w", 0.75, []contender{
			just("errlingo", func() { sinkError = errfmt.Errorf(made, name, port, io.EOF) }),
			just("xerrors", func() { sinkError = xerrors.Errorf(made, name, port, io.EOF) }),
			just("fmt", func() { sinkError = fmt.Errorf(made, name, port, io.EOF) }),
			just("pkg/errors", func() { sinkError = pkgerrors.Wrapf(io.EOF, "load %s on port %d", name, port) }),
			just("cockroachdb/errors", func() { sinkError = cockroach.Wrapf(io.EOF, "load %s on port %d", name, port) }),
		}},
		{"Errorf, then Error once", 0, []contender{
			just("errlingo", func() { sinkText = errfmt.Errorf(made, name, port, io.EOF).Error() }),
			just("fmt", func() { sinkText = fmt.Errorf(made, name, port, io.EOF).Error() }),
			just("xerrors", func() { sinkText = xerrors.Errorf(made, name, port, io.EOF).Error() }),
		}},
		{"a three-level chain in German", 0.75, []contender{deferred, {"leonelquinteros/gotext", gotextChain}, {"x/text", textChain}, {"go-i18n", i18nChain}}},
		{"the same with two strings and an int", 0.65, []contender{
			namedChain("errlingo", printer.Language(language.German)),
			{"leonelquinteros/gotext", gotextNamedChain},
			namedChain("with FollowEnvironment", printer.FollowEnvironment()),
		}},
		{"log lines that are no message, through Writer in German", 5, []contender{
			logLines("errlingo", func(w io.Writer) io.Writer { return newPrinter(thirtyLanguages(2000)).Writer(w) }),
			logLines("straight to the null device", func(w io.Writer) io.Writer { return w }),
		}},
		{"an errfmt chain with a new catalog, 30 languages of 2,000 messages", 0.33, []contender{
			firstError("errlingo", 2000), {"leonelquinteros/gotext", gotextLoad}, {"go-i18n", i18nLoad},
		}},
		{"the same with 20,000 messages", 0, []contender{firstError("errlingo", 20000), firstError("2,000 messages", 2000)}},
		{"the chain from fmt.Errorf, 2,000 formats", 14, []contender{matched("errlingo", 2000), deferred}},
		{"the chain from fmt.Errorf, 20,000 formats", 2, []contender{matched("errlingo", 20000), matched("2,000 formats", 2000)}},
		{"1,000 chains, shared by two goroutines", 0, []contender{inGoroutines("errlingo", 2), inGoroutines("one goroutine", 1)}},
		{"a new printer, then the chain", 0, []contender{{"errlingo", printerPerRequest}, deferred}},
		{"a chain 10,000 deep", 0, []contender{deepChain("errlingo", 10000), deepChain("1,000 deep", 1000)}},
	}
}

func chain(errorf func(string, ...any) error) error {
	return errorf(outer, errorf(middle, name, errorf(inner, port)))
}

func newPrinter(files fstest.MapFS) *printer.Printer {
	return printer.New(printer.Catalog(catalog.New(files)), printer.Language(language.German))
}

func printing(want string, p *printer.Printer, err error) func() {
	return giving(want, func() string { return p.Sprint(err) })
}

// giving makes sure that each contender does the same work.
func giving(want string, text func() string) func() {
	if got := text(); got != want {
		log.Fatalf("got %.200q, want %.200q", got, want)
	}
	return func() { sinkText = text() }
}

var namedGerman = strings.Replace(german, "Server", "Server "+server, 1)

func namedChain(title string, inGerman printer.Option) contender {
	return contender{title, func() func() {
		must(os.Setenv("LC_ALL", "de_DE.UTF-8"))
		must(os.Unsetenv("LANGUAGE"))
		p := printer.New(printer.Catalog(catalog.New(thirtyLanguages(2000))), inGerman)
		return printing(namedGerman, p, errfmt.Errorf(named, server, errfmt.Errorf(middle, name, errfmt.Errorf(inner, port))))
	}}
}

var nullDevice = check(os.OpenFile(os.DevNull, os.O_WRONLY, 0))

// logLines writes, one at a time, lines such as a server logs while all is well.
func logLines(title string, through func(io.Writer) io.Writer) contender {
	lines := [][]byte{
		[]byte("2026/01/02 15:04:05 listening on 127.0.0.1:8080\n"),
		[]byte("2026/01/02 15:04:06 GET /api/books/42 200 1.3ms\n"),
		[]byte("2026/01/02 15:04:07 worker 3: copied 128 files to /srv/backup in 4.2s\n"),
		[]byte("2026/01/02 15:04:08 INFO cache warmed entries=512 took=35ms\n"),
	}
	return contender{title, func() func() {
		for _, line := range lines {
			var written strings.Builder
			check(through(&written).Write(line))
			giving(string(line), written.String)
		}
		w := through(nullDevice)
		return func() {
			for _, line := range lines {
				check(w.Write(line))
			}
		}
	}}
}

func firstError(name string, messages int) contender {
	return contender{name, func() func() {
		files, err := thirtyLanguages(messages), chain(errfmt.Errorf)
		return giving(german, func() string { return newPrinter(files).Sprint(err) })
	}}
}

func printerPerRequest() func() {
	c, err := catalog.New(thirtyLanguages(2000)), chain(errfmt.Errorf)
	languages := []language.Tag{language.MustParse("de-DE"), language.German, language.English}
	return giving(german, func() string { return printer.New(printer.Catalog(c), printer.Language(languages...)).Sprint(err) })
}

func inGoroutines(name string, n int) contender {
	return contender{name, func() func() {
		p, err := newPrinter(thirtyLanguages(2000)), chain(errfmt.Errorf)
		printing(german, p, err)
		return func() {
			var wg sync.WaitGroup
			for range n {
				wg.Go(func() {
					for range 1000 / n {
						p.Sprint(err)
					}
				})
			}
			wg.Wait()
		}
	}}
}

func deepChain(name string, depth int) contender {
	return contender{name, func() func() {
		err := errfmt.Errorf(inner, port)
		for range depth {
			err = errfmt.Errorf(outer, err)
		}
		want := strings.Repeat(strings.TrimSuffix(outerDE, "%w"), depth) + fmt.Sprintf(innerDE, port)
		return printing(want, newPrinter(thirtyLanguages(2000)), err)
	}}
}

// The peers know no %w and no chains: each level is put into the next as a string.
var withoutW = strings.NewReplacer("%w", "%s").Replace

var outerS, middleS = withoutW(outer), withoutW(middle)

func gotextText(po *gotext.Po) string {
	return po.Get(outerS, po.Get(middleS, name, po.Get(inner, port)))
}

func gotextCatalog() *gotext.Po {
	po := gotext.NewPo()
	po.Parse([]byte(withoutW(string(poFile(2000)))))
	return po
}

func gotextChain() func() {
	po := gotextCatalog()
	return giving(german, func() string { return gotextText(po) })
}

func gotextNamedChain() func() {
	po, namedS := gotextCatalog(), withoutW(named)
	return giving(namedGerman, func() string { return po.Get(namedS, server, po.Get(middleS, name, po.Get(inner, port))) })
}

func gotextLoad() func() {
	data := []byte(withoutW(string(poFile(2000))))
	return giving(german, func() string {
		po := gotext.NewPo()
		po.Parse(data)
		return gotextText(po)
	})
}

func textChain() func() {
	b := textcatalog.NewBuilder()
	for _, m := range messages(2000) {
		must(b.SetString(language.German, withoutW(m[0]), withoutW(m[1])))
	}
	p := message.NewPrinter(language.German, message.Catalog(b))
	return giving(strings.Replace(german, "8080", "8.080", 1), func() string {
		return p.Sprintf(outerS, p.Sprintf(middleS, name, p.Sprintf(inner, port)))
	})
}

func newLocalizer(data []byte) *i18n.Localizer {
	bundle := i18n.NewBundle(language.English)
	bundle.MustParseMessageFileBytes(data, "de.json")
	return i18n.NewLocalizer(bundle, "de")
}

func i18nText(l *i18n.Localizer) string {
	localize := func(id string, data map[string]any) string {
		return l.MustLocalize(&i18n.LocalizeConfig{MessageID: id, TemplateData: data})
	}
	return localize(outer, map[string]any{"Err": localize(middle, map[string]any{"Name": name, "Err": localize(inner, map[string]any{"N": port})})})
}

func i18nChain() func() {
	l := newLocalizer(i18nFile(2000))
	return giving(german, func() string { return i18nText(l) })
}

func i18nLoad() func() {
	data := i18nFile(2000)
	return giving(german, func() string { return i18nText(newLocalizer(data)) })
}
