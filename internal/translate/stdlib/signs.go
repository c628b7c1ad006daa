package stdlib

import (
	"slices"
	"strings"
)

// This file tells from a text alone whether the words after an operation's are
// its operand. Either they have the shape of one, or the cause is one that only
// this kind of operation has.
//
// Such causes are marked in locales/messages.pot by a note such as "Kind of
// cause: file", from which go generate writes causes.go. The kinds are address,
// file, resolver and url, and refusal for words in which files are refused, but
// much else is too: "remove user 12: permission denied".

func startsWithAny(text string, starts []string) bool {
	return slices.ContainsFunc(starts, func(start string) bool { return strings.HasPrefix(text, start) })
}

// isEndpoint reports whether operand is a network and perhaps an address, as
// "tcp" and "tcp 10.0.0.1:80" are, and "tcp stream" and "unix time" are not.
func isEndpoint(operand, cause string) bool {
	network, address, hasAddress := strings.Cut(operand, " ")
	switch strings.TrimRight(network, "46") {
	case "tcp", "udp":
		return !hasAddress || isHostAndPort(address)
	case "unix", "unixgram", "unixpacket":
		isSystemCall := strings.HasPrefix(cause, "connect: ") || strings.HasPrefix(cause, "bind: ")
		return !hasAddress || isPath(address) || isSystemCall
	}
	return false
}

func isHostAndPort(s string) bool { return strings.Contains(s, ":") && !strings.Contains(s, " ") }

// isURL tells `"https://a"`, and `"a"` before "empty url", from `"config.yaml"`.
func isURL(operand, cause string) bool {
	return strings.Contains(operand, "//") || startsWithAny(cause, urlCauses)
}

// isLookup reports whether a resolver failed: "db on 10.0.0.1:53", or "db"
// before "no such host". The address tells it from "user on call".
func isLookup(operand, cause string) bool {
	name, server, hasServer := strings.Cut(operand, " on ")
	if strings.Contains(name, " ") {
		return false
	}
	if hasServer {
		return isHostAndPort(server)
	}
	return startsWithAny(cause, resolverCauses)
}

// isAboutFiles reports whether the operand or the cause shows that op was done
// to a file. Neither does in "close issue 12: context canceled".
func isAboutFiles(op, operand, cause string) bool {
	if isNarration(operand) {
		return false
	}
	mayBeName := !strings.Contains(operand, " ") || strings.ContainsAny(operand, `/\.`)
	hasFileCause := startsWithAny(cause, fileCauses) || mayBeName && startsWithAny(cause, refusalCauses)
	switch op {
	case "sync", "link", "seek", "truncate": // "sync users" flushes nothing to a disk
		first, _, _ := strings.Cut(operand, " ")
		return isPath(first) && hasFileCause
	}
	return isPath(operand) || hasFileCause
}

// isPath reports whether s is no mere word, as "a.txt" and "|1" are, or starts
// with a folder, as "/tmp/my notes" does.
func isPath(s string) bool {
	first, _, hasSpace := strings.Cut(s, " ")
	if hasSpace {
		return strings.ContainsAny(first, `/\`)
	}
	return strings.ContainsAny(s, `/\.:|@0123456789`)
}

// isNarration reports whether operand goes on with a sentence, as "failed",
// "to a.txt" and "temp file" do. "/tmp/Letter to Ann" and "file" are names.
func isNarration(operand string) bool {
	words := strings.Split(operand, " ")
	for _, word := range words {
		switch word {
		case "failed", "failure", "error":
			return true
		case "the", "to", "from", "for", "of", "in", "into", "at", "on", "with", "file", "dir", "directory", "target":
			if len(words) > 1 && !isPath(operand) {
				return true
			}
		}
	}
	return false
}
