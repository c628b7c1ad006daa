package libraries

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/bzip2"
	"compress/flate"
	"compress/gzip"
	"compress/lzw"
	"compress/zlib"
	"crypto/aes"
	"crypto/cipher"
	"crypto/ed25519"
	"crypto/x509"
	"encoding/base32"
	"encoding/base64"
	"encoding/hex"
	"encoding/xml"
	"image"
	"image/gif"
	"image/jpeg"
	"image/png"
	"io"
	"log/slog"
	"mime"
	"net/mail"
	"net/netip"
	"os/user"
	"strings"
	"text/template"
)

var junk = strings.Repeat("\xff7", 300)

var standardLibrary = []trial{
	{"archive/tar", func(s string) error { return errorOf(tar.NewReader(strings.NewReader(s)).Next()) }, []string{junk}},
	{"archive/tar", writeTar, []string{"1", "123"}},
	{"archive/zip", readZip, []string{junk, damagedZip()}},
	{"compress/gzip", readGzip, []string{junk, damagedGzip()}},
	{"compress/zlib", func(s string) error { return errorOf(zlib.NewReader(strings.NewReader(s))) }, []string{junk}},
	{"compress/flate", func(s string) error { return drain(flate.NewReader(strings.NewReader(s))) }, []string{junk}},
	{"compress/bzip2", func(s string) error { return drain(bzip2.NewReader(strings.NewReader(s))) }, []string{junk, "BZh9" + junk}},
	{"compress/lzw", func(s string) error { return drain(lzw.NewReader(strings.NewReader(s), lzw.LSB, 8)) }, []string{junk}},
	{"encoding/base64", func(s string) error { return errorOf(base64.StdEncoding.DecodeString(s)) }, []string{"zo!k"}},
	{"encoding/base32", func(s string) error { return errorOf(base32.StdEncoding.DecodeString(s)) }, []string{"zo!k"}},
	{"crypto/cipher", decrypt, []string{"zork", junk[:16]}},
	{"crypto/x509", parseAsRSAKey, []string{""}},
	{"image", func(s string) error { _, _, err := image.Decode(strings.NewReader(s)); return err }, []string{junk}},
	{"image/gif", func(s string) error { return errorOf(gif.Decode(strings.NewReader(s))) }, []string{junk}},
	{"image/jpeg", func(s string) error { return errorOf(jpeg.Decode(strings.NewReader(s))) }, []string{junk}},
	{"image/png", func(s string) error { return errorOf(png.Decode(strings.NewReader(s))) }, []string{junk}},
	{"log/slog", func(s string) error { return new(slog.Level).UnmarshalText([]byte(s)) }, []string{"zork"}},
	{"mime", func(s string) error { _, _, err := mime.ParseMediaType(s); return err }, []string{"", "zork/", "zork zork", "a/b; zork"}},
	{"encoding/hex", func(s string) error { return errorOf(hex.DecodeString(s)) }, []string{"123", "zork"}},
	{"encoding/xml", decodeXML, []string{
		"<Opera>", "<Opera><Aria></Opera>", "</Opera>", "<zork/>", "<Opera a=1/>", "<Opera a/>", "<Opera>&zork;</Opera>", "<Opera>a & b</Opera>",
		"<Opera>1 < 2</Opera>", `<Opera a="<"/>`, "<Opera>\xff</Opera>", "<Opera>\x01</Opera>", "<Opera><Tempo>zork</Tempo></Opera>",
		`<?xml version="1.0" encoding="zork"?><Opera/>`, `<?xml version="1.1"?><Opera/>`,
	}},
	{"text/template", executeTemplate, []string{
		"{{.Nome", "{{.Nome}", "{{zork}}", "{{}}", "{{if}}", "{{if .Lento}}", "{{end}}", "{{else}}", "{{$zork}}", `{{"zork}}`, "{{/* zork", "{{(1}}",
		"{{1)}}", "{{3zork}}", "{{.Nome\n\n", "{{range .Tags}}{{else}}{{else}}", "{{.Nome | 1}}", "{{.Nome,}}", "{{break}}",
		"{{.Zork}}", "{{.Nome.Zork}}", "{{.Coro.Nome}}", "{{.Pairs.zork}}", "{{.Nome 1}}", "{{index .Tags 3}}", "{{len .Tempo}}", "{{len}}",
		"{{eq .Nome 1}}", "{{range .Nome}}{{end}}", `{{template "zork"}}`, "{{Forte 1}}", "{{Forte .Tempo}}",
	}},
	{"text/template", func(s string) error { return errorOf(template.ParseGlob(s)) }, []string{"*.zork"}},
	{"net/netip", func(s string) error { return errorOf(netip.ParseAddr(s)) }, []string{
		"zork", "1.2.3", "1.2.3.4.5", "1.2.3.256", "1.2.3.04", "1..2.3", "1.2.3.4:80", "1::2::3", "1:2", "12345::", "::1%",
	}},
	{"net/netip", func(s string) error { return errorOf(netip.ParsePrefix(s)) }, []string{"1.2.3.4", "1.2.3.4/33", "1.2.3.4/zork", "1.2.3/8"}},
	{"net/netip", func(s string) error { return errorOf(netip.ParseAddrPort(s)) }, []string{"1.2.3.4", "1.2.3.4:", "1.2.3.4:99999", "::1:80", "[::1:80"}},
	{"net/mail", func(s string) error { return errorOf(mail.ParseAddress(s)) }, []string{
		"", "zork", "zork@", "@zork", "a@b, c@d", "a b@c", "A <a@b", "a..b@c", `"a@b`,
	}},
	{"net/mail", func(s string) error { return errorOf(mail.ReadMessage(strings.NewReader(s))) }, []string{"zork\n\n"}},
	{"net/mail", func(s string) error { return errorOf(mail.ParseDate(s)) }, []string{"zork"}},
	{"os/user", func(s string) error { return errorOf(user.Lookup(s)) }, []string{"zork"}},
	{"os/user", func(s string) error { return errorOf(user.LookupGroup(s)) }, []string{"zork"}},
	{"os/user", func(s string) error { return errorOf(user.LookupId(s)) }, []string{"987654"}},
	{"database/sql", useDatabase, []string{"Open zork", "none", "NULL", "zork", "300", "Close", "Commit", "ReadOnly", "Exec"}},
}

func drain(r io.Reader) error { return errorOf(io.Copy(io.Discard, r)) }

func decrypt(key string) error {
	block, err := aes.NewCipher([]byte(key))
	if err != nil {
		return err
	}
	gcm, _ := cipher.NewGCMWithRandomNonce(block)
	return errorOf(gcm.Open(nil, nil, []byte(junk), nil))
}

// parseAsRSAKey reads a key that is stored in another format.
func parseAsRSAKey(string) error {
	stored, _ := x509.MarshalPKCS8PrivateKey(ed25519.NewKeyFromSeed(make([]byte, ed25519.SeedSize)))
	return errorOf(x509.ParsePKCS1PrivateKey(stored))
}

// writeTar writes content as a file of two bytes.
func writeTar(content string) error {
	w := tar.NewWriter(io.Discard)
	_ = w.WriteHeader(&tar.Header{Name: "a", Size: 2})
	if _, err := io.WriteString(w, content); err != nil {
		return err
	}
	return w.Close()
}

func readZip(data string) error {
	archive, err := zip.NewReader(strings.NewReader(data), int64(len(data)))
	if err != nil {
		return err
	}
	file, err := archive.File[0].Open()
	if err != nil {
		return err
	}
	return drain(file)
}

func damagedZip() string {
	var b strings.Builder
	w := zip.NewWriter(&b)
	file, _ := w.CreateHeader(&zip.FileHeader{Name: "a", Method: zip.Store})
	_, _ = io.WriteString(file, "zork")
	_ = w.Close()
	return strings.Replace(b.String(), "zork", "ZORK", 1)
}

func readGzip(data string) error {
	r, err := gzip.NewReader(strings.NewReader(data))
	if err != nil {
		return err
	}
	return drain(r)
}

func damagedGzip() string {
	var b bytes.Buffer
	_ = gzip.NewWriter(&b).Close()
	b.Bytes()[b.Len()-1]++
	return b.String()
}

func decodeXML(document string) error {
	var opera struct {
		XMLName xml.Name `xml:"Opera"`
		Tempo   int
	}
	return xml.Unmarshal([]byte(document), &opera)
}

func executeTemplate(text string) error {
	t, err := template.New("Aria").Option("missingkey=error").Funcs(template.FuncMap{"Forte": strings.ToUpper}).Parse(text)
	if err != nil {
		return err
	}
	return t.Execute(io.Discard, Opera{Nome: "zork"})
}
