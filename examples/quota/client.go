package main

import (
	"bytes"
	"errors"
	"io"
	"net/http"

	"github.com/errlingo/errlingo/errfmt"
	"github.com/errlingo/errlingo/printer"
)

// uploadAsBrowser prints the text that the server has translated.
func uploadAsBrowser(out io.Writer, url, languages string) error {
	body, err := upload(url, "Accept-Language", languages)
	if err == nil {
		_, err = out.Write(body)
	}
	return err
}

// uploadAsClient gets the error itself, and so can both test and translate it.
func uploadAsClient(p *printer.Printer, out io.Writer, url string) error {
	body, err := upload(url, "Accept", "application/json")
	if err != nil {
		return err
	}
	refusal, err := codec.Unmarshal(body)
	if err != nil {
		return err
	}
	if errors.Is(refusal, errQuota) {
		refusal = errfmt.With(refusal, errfmt.Labeled("Limit", "%v", errfmt.Info(refusal)["limit"]))
	}
	return p.Report(out, refusal)
}

func upload(url, header, value string) ([]byte, error) {
	request, err := http.NewRequest(http.MethodPut, url, bytes.NewReader(make([]byte, 2500)))
	if err != nil {
		return nil, err
	}
	request.Header.Set(header, value)
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		return nil, err
	}
	defer response.Body.Close()
	return io.ReadAll(response.Body)
}
