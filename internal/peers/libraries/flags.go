package libraries

import (
	"context"
	"io"
	"os"
	"strings"
	"time"

	"github.com/alecthomas/kong"
	cli2 "github.com/urfave/cli/v2"
	cli3 "github.com/urfave/cli/v3"
)

var commandLines = []trial{
	{"urfave/cli v2", runUrfave2, urfaveLines},
	{"urfave/cli v2", runUrfave2, []string{"--Tempo=1 -T=2"}},
	{"urfave/cli v3", runUrfave3, urfaveLines},
	{"urfave/cli v3", runUrfave3, []string{"--Solo=a --Solo=b", "--Pairs=zork", "mixa", "mixa --Lento --Presto", "conta zork"}},
	{"kong", runKong, []string{
		"", "zork", "cante", "canta", "canta a b", "canta a --zork", "canta a --Tempa=1", "canta a -Z",
		"canta a --Tempo", "canta a --Tempo=zork", "canta a --Tempo --Lento", "canta a --Tempo -3", "canta a --Piano=300", "canta a --Piano=-1",
		"canta a --Ratio=zork", "canta a --Pausa=zork", "canta a --Pausa", "canta a --Lento=zork", "canta a --Lento --Presto",
		"canta a --Modo=zork", "canta a --Modo", "canta a --Pairs=zork", "canta a --Pairs", "canta a --Tags", "canta a --Duo=1",
		"canta a --Carta=zork", "canta a --Carta=.", "ZORK=zork canta a", "firma",
	}},
}

var urfaveLines = []string{
	"--zork", "--Tempo", "--Tempo=zork", "--Ratio=zork", "--Pausa=zork", "--Lento=zork", "--Piano=-1", "--Sizes=1,zork",
	"ZORK=zork", "zork", "firma", "firma --Nome=a",
}

// arguments splits a command line, and puts a leading ZORK=value in the environment.
func arguments(line string) []string {
	args := strings.Fields(line)
	os.Unsetenv("ZORK")
	if strings.HasPrefix(line, "ZORK=") {
		os.Setenv("ZORK", strings.TrimPrefix(args[0], "ZORK="))
		return args[1:]
	}
	return args
}

func runUrfave2(line string) error {
	app := &cli2.App{
		Writer: io.Discard, ErrWriter: io.Discard, ExitErrHandler: func(*cli2.Context, error) {},
		Flags: []cli2.Flag{
			&cli2.IntFlag{Name: "Tempo", Aliases: []string{"T"}, EnvVars: []string{"ZORK"}},
			&cli2.UintFlag{Name: "Piano"},
			&cli2.Float64Flag{Name: "Ratio"},
			&cli2.DurationFlag{Name: "Pausa"},
			&cli2.BoolFlag{Name: "Lento"},
			&cli2.IntSliceFlag{Name: "Sizes"},
		},
		Commands: []*cli2.Command{{Name: "firma", Flags: []cli2.Flag{
			&cli2.StringFlag{Name: "Nome", Required: true},
			&cli2.StringFlag{Name: "Luogo", Required: true},
		}}},
	}
	return app.Run(append([]string{"opera"}, arguments(line)...))
}

func runUrfave3(line string) error {
	app := &cli3.Command{
		Writer: io.Discard, ErrWriter: io.Discard, ExitErrHandler: func(context.Context, *cli3.Command, error) {},
		Flags: []cli3.Flag{
			&cli3.IntFlag{Name: "Tempo", Sources: cli3.EnvVars("ZORK")},
			&cli3.UintFlag{Name: "Piano"},
			&cli3.FloatFlag{Name: "Ratio"},
			&cli3.DurationFlag{Name: "Pausa"},
			&cli3.BoolFlag{Name: "Lento"},
			&cli3.IntSliceFlag{Name: "Sizes"},
			&cli3.StringFlag{Name: "Solo", OnlyOnce: true},
			&cli3.StringMapFlag{Name: "Pairs"},
		},
		Commands: []*cli3.Command{
			{Name: "firma", Flags: []cli3.Flag{
				&cli3.StringFlag{Name: "Nome", Required: true},
				&cli3.StringFlag{Name: "Luogo", Required: true},
			}},
			{Name: "mixa", MutuallyExclusiveFlags: []cli3.MutuallyExclusiveFlags{{
				Required: true,
				Flags:    [][]cli3.Flag{{&cli3.BoolFlag{Name: "Lento"}}, {&cli3.BoolFlag{Name: "Presto"}}},
			}}},
			{Name: "conta", Arguments: []cli3.Argument{&cli3.IntArg{Name: "Numero"}}},
		},
	}
	return app.Run(context.Background(), append([]string{"opera"}, arguments(line)...))
}

func runKong(line string) error {
	var grammar struct {
		Canta struct {
			Aria   string            `arg:"" name:"Aria"`
			Tempo  int               `name:"Tempo" env:"ZORK"`
			Piano  uint8             `name:"Piano"`
			Ratio  float64           `name:"Ratio"`
			Pausa  time.Duration     `name:"Pausa"`
			Lento  bool              `name:"Lento" xor:"speed"`
			Presto bool              `name:"Presto" xor:"speed"`
			Modo   string            `name:"Modo" enum:"Forte,Dolce" default:"Dolce"`
			Pairs  map[string]string `name:"Pairs"`
			Tags   []string          `name:"Tags"`
			Duo    string            `name:"Duo" and:"both"`
			Trio   string            `name:"Trio" and:"both"`
			Carta  string            `name:"Carta" type:"existingfile"`
		} `cmd:""`
		Firma struct {
			Nome string `name:"Nome" required:""`
		} `cmd:""`
	}
	return errorOf(kong.Must(&grammar, kong.Name("opera")).Parse(arguments(line)))
}
