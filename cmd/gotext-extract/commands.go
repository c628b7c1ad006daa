package main

import (
	"context"
	"errors"
	"flag"
	"slices"
)

// A command defines its flags, and returns its help and what to do once they are parsed.
type command struct {
	name   string
	define func(*tool, *flag.FlagSet) (help string, do action)
}

type action func(ctx context.Context, args []string) error

// commands starts with the default.
var commands = []command{
	{"extract", (*tool).extract},
	{"init", (*tool).initialize},
	{"check", (*tool).check},
	{"stats", (*tool).stats},
	{"preview", (*tool).preview},
	{"pseudo", (*tool).pseudo},
	{"translate", (*tool).translate},
	{"lookup", (*tool).lookup},
	{"convert", (*tool).convert},
	{"rewrite", (*tool).rewrite},
}

// findCommand returns the command that args name, and the rest of them.
func (t *tool) findCommand(args []string) (command, []string) {
	if len(args) > 0 && args[0] == "help" {
		c, _ := t.findCommand(args[1:])
		return c, []string{"-h"}
	}
	for _, c := range commands {
		if at := slices.Index(args, c.name); at >= 0 && t.areFlagsOf(c, args[:at]) { // as in "-dir po check"
			return c, slices.Concat(args[:at], args[at+1:])
		}
	}
	return commands[0], args
}

func (t *tool) areFlagsOf(c command, args []string) bool {
	flags := flag.NewFlagSet(c.name, flag.ContinueOnError)
	c.define(t, flags)
	rest, err := parse(flags, args)
	return (err == nil || errors.Is(err, flag.ErrHelp)) && len(rest) == 0
}
