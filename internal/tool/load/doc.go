// Package load parses and type-checks Go packages for every system that they
// have files for.
//
// A program's messages include those in its files for Windows, whatever system
// it is extracted on. The go command sees one system at a time, and compiling
// for each would take minutes. So it is asked only where the packages are, and
// the rest is done from source. The result depends neither on the host nor on
// the build cache.
//
//  1. [Load] lists the packages as they are on linux/amd64. A wildcard misses a
//     package that has no file there, so the folders are searched for those.
//  2. [Program.Parse] parses each file that some platform builds. go/build says
//     which do, given the tags of the run or else those of GOFLAGS.
//  3. [Program.Views] type-checks the files on as few platforms as cover them.
//     An import is checked from stubs: its files, cut down to what they export.
//
// # Example
//
// This package has two views. The last file is in neither, unless the tag is set.
//
//	lock.go                                  linux/amd64 and windows/amd64
//	lock_unix.go     //go:build unix         linux/amd64
//	lock_windows.go                          windows/amd64
//	trace.go         //go:build debug
package load
