package main

import (
	"io"
	"log/slog"
	"net/http"

	"golang.org/x/text/language"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/errfmt/errslog"
	"github.com/errlingo/errlingo/printer"
)

const quota = 1000 // bytes

func newHandler(log *slog.Logger) http.Handler {
	mux := http.NewServeMux()
	mux.HandleFunc("PUT /{name}", func(w http.ResponseWriter, r *http.Request) {
		if err := store(r.PathValue("name"), r.Body); err != nil {
			log.Error("upload", "err", errslog.Value(err))
			refuse(w, r, err)
		}
	})
	return mux
}

func store(name string, body io.Reader) error {
	size, err := io.Copy(io.Discard, body)
	if err == nil && size > quota {
		err = errfmt.With(errQuota, errfmt.Name("Quota"), errfmt.Attr("limit", quota),
			errfmt.Hint("free %d bytes first", errfmt.Count(size-quota)))
	}
	if err != nil {
		return errfmt.Errorf("cannot store %q: %w", name, err)
	}
	return nil
}

func refuse(w http.ResponseWriter, r *http.Request, err error) {
	const status = http.StatusInsufficientStorage
	w.Header().Set("Vary", "Accept, Accept-Language")
	if r.Header.Get("Accept") == "application/json" {
		if data, err := codec.Marshal(err); err == nil {
			w.Header().Set("Content-Type", "application/json")
			w.WriteHeader(status)
			w.Write(data)
			return
		}
	}
	// A malformed header gives no languages, and so English.
	languages, _, _ := language.ParseAcceptLanguage(r.Header.Get("Accept-Language"))
	http.Error(w, printer.New(printer.Catalog(translations), printer.Language(languages...)).Sprint(err), status)
}
