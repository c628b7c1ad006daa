// Quota starts a file server on loopback and uploads too much to it, twice.
// The server makes one error value for both. It translates that for a browser
// by Accept-Language, sends it as JSON to a client that translates it for its
// own user, and logs it in English.
package main

import (
	"embed"
	"io"
	"log/slog"
	"net"
	"net/http"
	"os"

	"github.com/errlingo/errlingo/catalog"
	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/errfmt/errjson"
	"github.com/errlingo/errlingo/printer"
)

//go:generate go tool gotext-extract -lang de,fr .

//go:embed locales
var files embed.FS

// What the server and the client share.
var (
	translations = catalog.New(files)
	errQuota     = errfmt.New("the quota is used up")
	codec        = errjson.Codec{Sentinels: map[string]error{"quota": errQuota}}
)

func main() {
	p := printer.New(printer.Catalog(translations))
	p.Main(func() error { return run(p, os.Stdout, slog.Default()) })
}

func run(p *printer.Printer, out io.Writer, log *slog.Logger) error {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		return err
	}
	server := &http.Server{Handler: newHandler(log)}
	defer server.Close()
	go server.Serve(listener)

	url := "http://" + listener.Addr().String() + "/photo.jpg"
	if err := uploadAsBrowser(out, url, "fr-CH, fr;q=0.9, en;q=0.8"); err != nil {
		return err
	}
	return uploadAsClient(p, out, url)
}
