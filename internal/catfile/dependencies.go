package catfile

import "path"

// DependenciesDir is the subfolder in which a program keeps the messages of its
// dependencies, if it keeps them apart from its own.
const DependenciesDir = "deps"

// HoldsDependencies reports whether a slash-separated path names a file in that
// folder. Its messages give way to the program's own.
func HoldsDependencies(name string) bool { return path.Base(path.Dir(name)) == DependenciesDir }
