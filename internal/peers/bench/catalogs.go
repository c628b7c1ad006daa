package main

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing/fstest"
)

// The chain that is printed, from the outside in.
const (
	outer, outerDE   = "cannot start server: %w", "Server kann nicht gestartet werden: %w"
	middle, middleDE = "cannot load profile %q: %w", "Profil %q kann nicht geladen werden: %w"
	inner, innerDE   = "port %d is in use", "Port %d ist belegt"

	// In place of outer, this gives the chain a second string.
	named, namedDE = "cannot start server %s: %w", "Server %s kann nicht gestartet werden: %w"

	german = `Server kann nicht gestartet werden: Profil "work" kann nicht geladen werden: Port 8080 ist belegt`
)

// messages returns n formats and their translations. They share most of their
// words with each other and with the chain, as a program's do.
func messages(n int) [][2]string {
	verbs := strings.Fields("load start open read write parse create remove update find send close check copy move list lock sign fetch build")
	nouns := strings.Fields("profile server file port user group image volume network key token record table index route peer job task cache plugin device pool rule host zone")
	kinds := strings.Fields("remote local default shared cached pending stale signed public private main spare first last empty hidden named new old next " +
		"base root temporary external internal primary backup active idle frozen broken partial whole linked nested global custom system legacy virtual")
	shapes := []string{"cannot VERB KIND NOUN %q: %w", "failed to VERB the KIND NOUN: %w", "KIND NOUN %d is hard to VERB", "%s: no KIND NOUN to VERB"}
	all := [][2]string{{outer, outerDE}, {middle, middleDE}, {inner, innerDE}, {named, namedDE}}
	for i := 0; len(all) < n; i++ {
		words := strings.NewReplacer("VERB", verbs[i%len(verbs)], "NOUN", nouns[i/len(verbs)%len(nouns)], "KIND", kinds[i/len(verbs)/len(nouns)])
		source := words.Replace(shapes[(i+i/len(verbs))%len(shapes)])
		all = append(all, [2]string{source, "übersetzt: " + source})
	}
	return all
}

// poFile returns a file as gotext-extract writes it, comments included.
func poFile(n int) []byte {
	b := []byte("msgid \"\"\nmsgstr \"\"\n\"Content-Type: text/plain; charset=UTF-8\\n\"\n\"Plural-Forms: nplurals=2; plural=(n != 1);\\n\"\n")
	for i, m := range messages(n) {
		b = append(b, '\n')
		for j, piece := range strings.Split(m[0], "%")[1:] {
			what := map[byte]string{'w': "err (error), a wrapped error", 'd': "id (int)", 's': "name (string)", 'q': "name (string)"}
			b = fmt.Appendf(b, "#. %%[%d]%c: %s\n", j+1, piece[0], what[piece[0]])
		}
		b = fmt.Appendf(b, "#: internal/app/file%d.go:%d\n#, go-format\nmsgid %q\nmsgstr %q\n", i/50, i%50*9+1, m[0], m[1])
	}
	return b
}

func thirtyLanguages(n int) fstest.MapFS {
	files, data := fstest.MapFS{}, poFile(n)
	for lang := range strings.FieldsSeq("ar bg ca cs da de el es et fi fr he hr hu id it ja ko lt lv nb nl pl pt ro ru sv tr uk vi") {
		files["locales/"+lang+".po"] = &fstest.MapFile{Data: data}
	}
	return files
}

func i18nFile(n int) []byte {
	templates := strings.NewReplacer("%w", "{{.Err}}", "%q", `"{{.Name}}"`, "%s", "{{.Name}}", "%d", "{{.N}}")
	byID := map[string]string{}
	for _, m := range messages(n) {
		byID[m[0]] = templates.Replace(m[1])
	}
	return check(json.Marshal(byID))
}
