package libraries

import (
	"strings"
	"time"

	burntsushi "github.com/BurntSushi/toml"
	pelletier "github.com/pelletier/go-toml/v2"
	"github.com/spf13/viper"
	yaml "go.yaml.in/yaml/v3"
	gopkgyaml "gopkg.in/yaml.v3"
)

var configurations = []trial{
	{"go.yaml.in/yaml/v3", decodeYAML, yamlDocuments},
	{"gopkg.in/yaml.v3", decodeGopkgYAML, yamlDocuments},
	{"BurntSushi/toml", decodeBurntSushi, tomlDocuments},
	{"BurntSushi/toml", decodeBurntSushi, []string{`pausa = "zork"`}},
	{"pelletier/go-toml", decodePelletier, tomlDocuments},
	{"pelletier/go-toml", decodePelletier, []string{"zork = 1"}},
	{"viper", decodeViper, []string{
		"yaml tempo: zork", "yaml tempo: [1]", "yaml lento: zork", "yaml ratio: zork", "yaml pausa: zork", "yaml pausa: 5zork",
		"yaml nome: {a: 1}", "yaml coro: 3", "yaml coro: [1]", "yaml zork: 1", "yaml piano: zork", "yaml tempo: zork\nlento: zork",
		"yaml coro: {tempo: zork}", "yaml a: [", "yaml - a", "toml a = ", "json {", "json [1]", "env zork", "zork a",
	}},
	{"viper", findConfiguration, []string{"zork", "zork.yaml", "zork.zork"}},
}

var yamlDocuments = []string{
	"tempo: zork", "tempo: zorkzorkzork", "tempo: [1]", "tempo: {a: 1}", "piano: 300", "lento: 3", "ratio: zork", "pausa: zork",
	"tags: zork", "pairs: [a]", "nome: [a]", "coro: 3", "zork", "zork: 1", "tempo: a\nlento: 3", "tempo: 1\ntempo: 2",
	"a: b: c", "a: 1\n b: 2", "a:\n\tb: 1", "a: [1", "a: {b: 1", `a: "b`, "a: 1\nb", "a: *zork", "a: @b", `a: "C:\zork"`, `a: "C:\Uzork"`,
	"a: - b", "a:\n  - b\n c: 1", "- a\nb: 1", "a: \xff", "a: \x01", "%zork\n---", "<<: 1",
}

var tomlDocuments = []string{
	`tempo = "a"`, "tempo = 1.5", "nome = 1", "lento = 1", `tags = "a"`, "coro = 1", `ratio = "a"`, "tempo = [1]", "piano = 300", "[nome]",
	"a = zork", "a =", "a = \n", "a", "a b", "a: 1", "= 1", `a = "b`, "a = \"b\nc", "a = 'b", `a = """b`, "a = [1", "a = [1 2]", "a = {b = 1", "a = 1 2",
	"[a", "[]", "[[a]", "[a]\n[a]", "a = 1\na = 2", "a = 1\n[a]", "[a]\n[[a]]", "a = 01", "a = 1.", "a = 1.2.3", "a = 1__0", "a = 99999999999999999999",
	"a = 2030-13-01", "a = 25:00:00", `a = "C:\zork"`, `a = "C:\Uzorkzork"`, "a = \xff", "a = \"\x01\"",
}

// Opera is what each document is decoded into.
type Opera struct {
	Tempo int
	Piano uint8
	Ratio float64
	Lento bool
	Nome  string
	Pausa time.Duration
	Tags  []string
	Pairs map[string]string
	Coro  *Opera
}

func decodeYAML(document string) error {
	decoder := yaml.NewDecoder(strings.NewReader(document))
	decoder.KnownFields(true)
	return decoder.Decode(new(Opera))
}

func decodeGopkgYAML(document string) error {
	decoder := gopkgyaml.NewDecoder(strings.NewReader(document))
	decoder.KnownFields(true)
	return decoder.Decode(new(Opera))
}

func decodeBurntSushi(document string) error {
	return errorOf(burntsushi.Decode(document, new(Opera)))
}

func decodePelletier(document string) error {
	return pelletier.NewDecoder(strings.NewReader(document)).DisallowUnknownFields().Decode(new(Opera))
}

// decodeViper takes the name of a format, a space and a document.
func decodeViper(input string) error {
	format, document, _ := strings.Cut(input, " ")
	v := viper.New()
	v.SetConfigType(format)
	if err := v.ReadConfig(strings.NewReader(document)); err != nil {
		return err
	}
	return v.UnmarshalExact(new(Opera))
}

func findConfiguration(name string) error {
	v := viper.New()
	v.SetConfigName(name)
	if strings.Contains(name, ".") {
		v.SetConfigFile(name)
	}
	return v.ReadInConfig()
}
