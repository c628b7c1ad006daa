package wire

import (
	"go/ast"
	"go/types"
	"regexp"
	"slices"
)

// A program's own logger may send complaints and results down one path to
// standard output, where only the name of the method tells them apart:
//
//	func (l *Logger) Errorf(format string, args ...any) { l.say(red(format, args...)) }
//	func (l *Logger) say(text string)                   { fmt.Println(text) }
//
// Its callers then hand it translated text, as they do another module's logger.

var complainerName = regexp.MustCompile(`(?i)^(print|log|show)?(fatal|err|error|warn|warning|die)(f|ln)?$`)

// isComplainer reports whether decl is named like Errorf or printError, and returns nothing.
func isComplainer(decl *ast.FuncDecl) bool {
	return decl != nil && decl.Type.Results == nil && complainerName.MatchString(decl.Name.Name)
}

// wireOwnLoggers edits the calls of the complainers whose text no other edit translates.
func (w *wiring) wireOwnLoggers() {
	callsIn := map[string][]*call{}
	complainers := map[string]bool{}
	for _, c := range w.calls {
		if decl := c.function(); decl != nil {
			name := fullName(c.file.Info.Defs[decl.Name])
			callsIn[name] = append(callsIn[name], c)
			complainers[name] = isComplainer(decl)
		}
	}
	for _, c := range slices.Backward(w.calls) {
		name := fullName(c.callee)
		if !complainers[name] || len(c.Args) == 0 || isComplainer(c.function()) || takesError(c) {
			continue
		}
		if w.streamsReached(name, callsIn, map[string]bool{})&^elsewhere == stdout {
			w.translateComplaint(c)
		}
	}
}

// fullName names a function alike in every package that sees it.
func fullName(object types.Object) string {
	if function, ok := object.(*types.Func); ok {
		return function.Origin().FullName()
	}
	return ""
}

// takesError reports whether the callee has a parameter that is an error. It may
// choose an exit status by that error's type, and so must get the error itself.
func takesError(c *call) bool {
	for param := range c.signature().Params().Variables() {
		if types.AssignableTo(param.Type(), errorType) {
			return true
		}
	}
	return false
}

// streamsReached returns where a function of the program prints, by itself or through others.
func (w *wiring) streamsReached(function string, callsIn map[string][]*call, seen map[string]bool) (s streams) {
	if seen[function] {
		return 0
	}
	seen[function] = true
	for _, c := range callsIn[function] {
		switch {
		case c.pkg() == printerPath, c.pkg() == "log":
			s |= translated
		case !isFmtPrint(c):
			s |= w.streamsReached(fullName(c.callee), callsIn, seen)
		case newPrint(c).suitsPrinter() || w.isComplaint(newPrint(c)):
			s |= translated
		default:
			s |= w.streamsOfPrint(newPrint(c))
		}
	}
	return s
}
