package main

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/errlingo/errlingo/internal/plural"
)

// A condition holds if all the relations of one of its alternatives do.
type condition [][]relation

// A relation is a test such as "i % 100 != 12..14". Its operand is n for the
// value, i for the digits before the point, f for those after it, t for these
// less final zeros, v for their number, or e for an exponent.
type relation struct {
	operand, modulus string
	negated          bool
	ranges           [][2]int
}

var relationSyntax = regexp.MustCompile(`^([nivfte])(?: % (\d+))? (!?)= (\d+(?:(?:\.\.|,)\d+)*)$`)

func parseCondition(text string) (c condition, err error) {
	if text = strings.TrimSpace(text); text == "" {
		return nil, nil
	}
	for alternative := range strings.SplitSeq(text, " or ") {
		var all []relation
		for test := range strings.SplitSeq(alternative, " and ") {
			parts := relationSyntax.FindStringSubmatch(test)
			if parts == nil {
				return nil, fmt.Errorf("unknown relation %q", test)
			}
			r := relation{operand: parts[1], modulus: parts[2], negated: parts[3] != ""}
			for span := range strings.SplitSeq(parts[4], ",") {
				ends := strings.Split(span, "..")
				low, _ := strconv.Atoi(ends[0])
				high, _ := strconv.Atoi(ends[len(ends)-1])
				r.ranges = append(r.ranges, [2]int{low, high})
			}
			all = append(all, r)
		}
		c = append(c, all)
	}
	return c, nil
}

// ofIntegers returns c as a C expression of n.
func (c condition) ofIntegers() string {
	return c.code("vfte", func(r relation) []string { return []string{r.test("n")} })
}

// ofDecimals returns c as a Go expression of i, v, f and t.
func (c condition) ofDecimals() string {
	return c.code("e", func(r relation) []string {
		switch {
		case r.operand != "n":
			return []string{r.test(r.operand)}
		case r.negated:
			return []string{"(t != 0 || " + r.test("i") + ")"}
		}
		return []string{"t == 0", r.test("i")} // a range holds integers only
	})
}

// code spells out c, given that the operands in zeros are 0.
func (c condition) code(zeros string, spell func(relation) []string) string {
	var alternatives []string
	for _, all := range c {
		var tests []string
		possible := true
		for _, r := range all {
			if strings.Contains(zeros, r.operand) {
				possible = possible && r.holdsForZero()
				continue
			}
			for _, test := range spell(r) {
				if !slices.Contains(tests, test) {
					tests = append(tests, test)
				}
			}
		}
		if possible {
			alternatives = append(alternatives, strings.Join(tests, " && "))
		}
	}
	return strings.Join(alternatives, " || ")
}

func (r relation) holdsForZero() bool { return (r.ranges[0][0] == 0) != r.negated }

// test returns r as an expression of a variable that is good in both C and Go.
func (r relation) test(variable string) string {
	if r.modulus != "" {
		variable += "%" + r.modulus
	}
	var tests []string
	for _, span := range r.ranges {
		switch low, high := span[0], span[1]; {
		case low == high && r.negated:
			tests = append(tests, fmt.Sprintf("%s != %d", variable, low))
		case low == high:
			tests = append(tests, fmt.Sprintf("%s == %d", variable, low))
		case r.negated:
			tests = append(tests, fmt.Sprintf("(%s < %d || %[1]s > %[3]d)", variable, low, high))
		case low == 0:
			tests = append(tests, fmt.Sprintf("%s <= %d", variable, high))
		default:
			tests = append(tests, fmt.Sprintf("%s >= %d && %[1]s <= %[3]d", variable, low, high))
		}
	}
	if r.negated || len(tests) == 1 {
		return strings.Join(tests, " && ")
	}
	return "(" + strings.Join(tests, " || ") + ")"
}

// customary has the spellings that translators and their tools are used to. One
// of them takes the place of a generated expression that gives the same slots.
var customary = []string{
	"0",
	"(n != 1)",
	"(n > 1)",
	"(n == 1 ? 0 : n >= 2 && n <= 4 ? 1 : 2)",
	"(n <= 1 ? 0 : (n != 0 && n % 1000000 == 0) ? 1 : 2)",
	"(n == 1 ? 0 : (n != 0 && n % 1000000 == 0) ? 1 : 2)",
	"(n == 1 ? 0 : (n == 0 || (n%100 > 0 && n%100 < 20)) ? 1 : 2)",
	"(n == 1 ? 0 : n%10 >= 2 && n%10 <= 4 && (n%100 < 10 || n%100 >= 20) ? 1 : 2)",
	"(n%10 == 1 && n%100 != 11 ? 0 : n%10 >= 2 && n%10 <= 4 && (n%100 < 10 || n%100 >= 20) ? 1 : 2)",
	"(n%10 == 1 && n%100 != 11 ? 0 : n%10 >= 2 && (n%100 < 10 || n%100 >= 20) ? 1 : 2)",
	"(n == 0 ? 0 : n == 1 ? 1 : n == 2 ? 2 : (n % 100 >= 3 && n % 100 <= 10) ? 3 : n % 100 >= 11 ? 4 : 5)",
}

// slotExpression returns the C expression that gives the index of the first
// condition that an integer meets. The last takes all that are left.
func slotExpression(conditions []condition) (string, error) {
	last := len(conditions) - 1
	expression := "("
	for slot, c := range conditions[:last] {
		expression += fmt.Sprintf("%s ? %d : ", c.ofIntegers(), slot)
	}
	expression += strconv.Itoa(last) + ")"

	const header = "nplurals=6; plural="
	rule, err := plural.Parse(header + expression)
	if err != nil {
		return "", err
	}
	for _, spelling := range customary {
		if other, err := plural.Parse(header + spelling); err == nil && agree(rule, other) {
			return spelling, nil
		}
	}
	return expression, nil
}

// agree tries enough counts for CLDR's rules, which look at the last three
// digits and at round numbers.
func agree(a, b *plural.Rule) bool {
	for n := range uint64(3000) {
		for _, count := range []uint64{n, 1000 * n} {
			slotA, _ := a.Slot(count)
			slotB, _ := b.Slot(count)
			if slotA != slotB {
				return false
			}
		}
	}
	return true
}
