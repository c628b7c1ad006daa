// Package everyday holds the failures that the figure in docs/libraries.md is
// taken from: what the user of a deployment tool might get wrong. They were
// written down before they were first run.
package everyday

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/bzip2"
	"compress/gzip"
	"compress/zlib"
	"context"
	"database/sql"
	"encoding/base64"
	"encoding/hex"
	"encoding/xml"
	"io"
	"net/mail"
	"net/netip"
	"net/url"
	"os"
	"os/user"
	"strings"
	"text/template"
	"time"

	"github.com/BurntSushi/toml"
	"github.com/alecthomas/kong"
	gotoml "github.com/pelletier/go-toml/v2"
	"github.com/spf13/viper"
	cli2 "github.com/urfave/cli/v2"
	cli3 "github.com/urfave/cli/v3"
	yaml "go.yaml.in/yaml/v3"
	gopkgyaml "gopkg.in/yaml.v3"
)

// A Failure is an error, and the words in it that come from the user or the program.
type Failure struct {
	Err    error
	Values []string
}

func failure(err error, values ...string) Failure { return Failure{err, values} }
func second[T any](_ T, err error) error          { return err }

type settings struct {
	Replicas uint16
	Hosts    []string
	Debug    bool
	Timeout  time.Duration
	Limits   map[string]int
	Database struct{ Port int }
}

// All provokes the failures. It needs an empty working directory.
func All() []Failure {
	page := "<html><body>404</body></html>" + strings.Repeat(" ", 600)
	return []Failure{
		failure(urfave2("deploy --regoin eu"), "regoin"),
		failure(urfave2("deploy"), "region"),
		failure(urfave2("deploi"), "deploi", "deploy"),
		failure(urfave2("deploy --region eu --count many"), "many", "count"),
		failure(urfave2("deploy --region eu --since yesterday"), "yesterday", "since"),
		failure(urfave2("deploy --region eu --count 99999999999999999999"), "count"),
		failure(urfave3("deploy --region"), "region"),
		failure(urfave3("deploy --region eu --wait 10"), "wait"),
		failure(urfave3("deploy --region eu --since 31.12.2030"), "since"),
		failure(urfave3("help deploi"), "deploi", "deploy"),
		failure(urfave3("deploy --region eu --count 1.5"), "count"),
		failure(urfave3("copy one"), "files"),
		failure(withKong("deplyo"), "deplyo", "deploy"),
		failure(withKong("deploy --token a"), "service", "version"),
		failure(withKong("deploy web 1 --token a --format xlsx"), "format", "xlsx", "table", "csv"),
		failure(withKong("deploy web 1"), "token", "password", "STRING"),
		failure(withKong("deploy web 1 --token a --dir settings.yaml"), "dir", "settings.yaml"),
		failure(withKong("deploy web 1 --token a --since monday"), "since", "monday"),
		failure(withKong("deploy web 1 --token a --ports 80,http"), "ports", "http"),
		failure(withKong("deploy web 1 --token a --proxy ://host"), "proxy", "host"),

		failure(yaml.Unmarshal([]byte("replicas: three"), new(settings)), "three"),
		failure(yaml.Unmarshal([]byte("hosts:\n  web: 1\nlimits:\n  cpu: lots"), new(settings)), "lots"),
		failure(yaml.Unmarshal([]byte("hosts:\n  - web\n    - db: 1"), new(settings))),
		failure(yaml.Unmarshal([]byte("hosts: [*.example.org]"), new(settings))),
		failure(gopkgyaml.Unmarshal([]byte("timeout: 30"), new(settings))),
		failure(gopkgyaml.Unmarshal([]byte("database:\n  port: 1\n  port: 2"), new(settings)), "port"),
		failure(gopkgyaml.Unmarshal([]byte("motd: 'it's late'\ndebug: true"), new(settings))),
		failure(gopkgyaml.Unmarshal([]byte("database: localhost"), new(settings)), "localhost", "Port"),
		failure(toml.Unmarshal([]byte("debug = True"), new(settings)), "debug", "True"),
		failure(toml.Unmarshal([]byte("[database]\nport = \"5432\""), new(settings)), "database.port"),
		failure(toml.Unmarshal([]byte("hosts = [\"web\"\n\"db\"]"), new(settings)), "hosts"),
		failure(toml.Unmarshal([]byte("// staging\ndebug = true"), new(settings))),
		failure(toml.Unmarshal([]byte("replicas = -1"), new(settings)), "replicas"),
		failure(gotoml.Unmarshal([]byte("timeout = 30s"), new(settings))),
		failure(gotoml.Unmarshal([]byte("debug = \"true\""), new(settings)), "everyday.settings.Debug"),
		failure(gotoml.Unmarshal([]byte("debug = fals"), new(settings))),
		failure(gotoml.Unmarshal([]byte("[database]\nport = 1\n[database]"), new(settings)), "database"),
		failure(gotoml.Unmarshal([]byte("hosts = [1, 2]"), new(settings)), "everyday.settings.Hosts"),
		failure(withViper("settings.yaml", "database:\n  port: default"), "Database.Port"),
		failure(withViper("settings.json", `{"debug": true,}`)),
		failure(withViper("settings.yaml", "timeout: 2 minutes\nlimits: [1]"), "Timeout", "Limits"),
		failure(withViper("settings.conf", "debug = true"), "conf"),
		failure(withViper("settings.toml", `replicas = "2x"`), "Replicas"),
		failure(viper.New().SafeWriteConfigAs("settings.toml"), "settings.toml"),

		failure(second(zip.NewReader(strings.NewReader(page), int64(len(page))))),
		failure(second(tar.NewReader(strings.NewReader(page)).Next())),
		failure(second(gzip.NewReader(strings.NewReader(page)))),
		failure(second(zlib.NewReader(bytes.NewReader([]byte{0x1f, 0x8b})))),
		failure(second(io.ReadAll(bzip2.NewReader(strings.NewReader("BZh0"))))),
		failure(second(base64.StdEncoding.DecodeString("c2VjcmV0LQ"))),
		failure(second(hex.DecodeString("0xdeadbeef"))),
		failure(xml.Unmarshal([]byte("<feed><title>R&D news</title></feed>"), new(struct{ Title string })), "D"),
		failure(xml.Unmarshal([]byte("<feed>\n<br>\n</feed>"), new(struct{})), "br", "feed"),
		failure(render("{{range .Hosts}}{{.}}{{end}"), "format"),
		failure(render("{{.Hosts | join}}"), "format", "join"),
		failure(render("{{.replicas}}"), "format", "replicas", "everyday.settings"),
		failure(second(netip.ParsePrefix("example.org/24")), "example.org"),
		failure(second(mail.ParseAddressList("ops@example.org; dev@example.org"))),
		failure(second(user.LookupGroupId("424242"))),
		failure(second(sql.Open("postgresql", "")), "postgresql"),
	}
}

func urfave2(line string) error {
	app := &cli2.App{Suggest: true, Writer: io.Discard, ErrWriter: io.Discard, ExitErrHandler: func(*cli2.Context, error) {}}
	app.Commands = []*cli2.Command{{Name: "deploy", Flags: []cli2.Flag{
		&cli2.StringFlag{Name: "region", Required: true},
		&cli2.Int64Flag{Name: "count"},
		&cli2.TimestampFlag{Name: "since", Layout: time.DateOnly},
	}}}
	return app.Run(strings.Fields("ship " + line))
}

func urfave3(line string) error {
	app := &cli3.Command{Suggest: true, Writer: io.Discard, ErrWriter: io.Discard, ExitErrHandler: func(context.Context, *cli3.Command, error) {}}
	app.Commands = []*cli3.Command{
		{Name: "copy", Arguments: []cli3.Argument{&cli3.StringArgs{Name: "files", Min: 2, Max: -1}}},
		{Name: "deploy", Flags: []cli3.Flag{
			&cli3.StringFlag{Name: "region", Required: true},
			&cli3.Int64Flag{Name: "count"},
			&cli3.DurationFlag{Name: "wait"},
			&cli3.TimestampFlag{Name: "since", Config: cli3.TimestampConfig{Layouts: []string{time.DateOnly}}},
		}},
	}
	return app.Run(context.Background(), strings.Fields("ship "+line))
}

func withKong(line string) error {
	var grammar struct {
		Deploy struct {
			Service  string    `arg:""`
			Version  string    `arg:""`
			Token    string    `required:"" xor:"login"`
			Password string    `required:"" xor:"login"`
			Format   string    `enum:"table,csv" default:"table"`
			Dir      string    `type:"existingdir"`
			Since    time.Time `format:"2006-01-02"`
			Ports    []int
			Proxy    *url.URL
		} `cmd:""`
	}
	_ = os.WriteFile("settings.yaml", nil, 0o666)
	return second(kong.Must(&grammar).Parse(strings.Fields(line)))
}

func withViper(name, content string) error {
	_ = os.WriteFile(name, []byte(content), 0o666)
	v := viper.New()
	v.SetConfigFile(name)
	if err := v.ReadInConfig(); err != nil {
		return err
	}
	return v.Unmarshal(new(settings))
}

func render(format string) error {
	t, err := template.New("format").Parse(format)
	if err != nil {
		return err
	}
	return t.Execute(io.Discard, settings{})
}
