package wire

const (
	pflagPath  = "github.com/spf13/pflag"
	cobraPath  = "github.com/spf13/cobra"
	kongPath   = "github.com/alecthomas/kong"
	urfavePath = "github.com/urfave/cli"

	kingpinPath    = "github.com/alecthomas/kingpin/v2"
	oldKingpinPath = "gopkg.in/alecthomas/kingpin.v2"
)

func isUrfave(pkg string) bool {
	return pkg == urfavePath || pkg == urfavePath+"/v2" || pkg == urfavePath+"/v3"
}

// isFlagLibrary is false for kingpin, whose Fatalf the extractor does not know: that is edited as a logger's is.
func isFlagLibrary(pkg string) bool {
	return pkg == "flag" || pkg == pflagPath || pkg == cobraPath || pkg == kongPath || isUrfave(pkg)
}

// isLibraryOutput reports whether a method or field gives the error output of a flag library.
func isLibraryOutput(pkg, name string) bool {
	switch pkg {
	case "flag", pflagPath:
		return name == "Output"
	case cobraPath:
		return name == "ErrOrStderr"
	case kongPath:
		return name == "Stderr"
	}
	return isUrfave(pkg) && name == "ErrWriter"
}

// wireLibrary edits c if it has a library print errors, or says where it should.
func (w *wiring) wireLibrary(c *call) {
	switch {
	case c.is("log", "New", "SetOutput"):
		w.translateWriter(c.arg(0), stderr|stdout)
	case c.is(cobraPath, "CheckErr"):
		w.wireCheckErr(c)
	}
	w.wireParser(c)
}

// wireCheckErr replaces cobra.CheckErr, which knows only os.Stderr.
func (w *wiring) wireCheckErr(c *call) {
	if w.claim(c.place().at(c.Fun)) {
		c.file.Forget(c.Fun)
		c.file.Replace(c.Fun.Pos(), c.Fun.End(), w.home.use(c.file, checkErr))
	}
}
