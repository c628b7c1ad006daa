// Package reach finds the code in a program's dependencies whose errors can
// come back to the program, and says how far away that code is.
//
// Each package is reduced to a summary: its declarations, and what each of
// them mentions. A Search starts at the program's main functions, and at what
// its other packages export if no command imports them. It follows the mentions,
// and asks for a package only when it gets there, so most of a large import
// graph is never type-checked.
//
// # What is followed
//
//   - Within a library, every mention. An error may leave a function through a
//     field, a channel or a panic, so its signature says nothing. A library is a
//     module, or one package of the standard library with those below it.
//   - Into another library, a mention of something that can carry an error: as a
//     result, through a receiver or through a callback. A call whose error is
//     dropped is not followed. Each such step adds one to the distance, or two
//     if it leads from a library into a part of the standard library that
//     reads no file format.
//   - From the program, any call into a package that mentions os.Stderr or
//     os.Exit. Flag libraries print their errors themselves.
//   - To a method that is never named, if its type is mentioned and some code
//     calls an interface's method of that name. The program's own methods need
//     no such call.
//   - To a package's init functions, once anything in it is reached, and from
//     there to the packages that it imports as _.
//   - Into the argument of panic, only if the library recovers a panic's value.
//
// Generated code is passed through, but is never itself reached. The search ends
// at the distance [Far], or one before it if it has met many libraries by then.
//
// # Example
//
//	func main() {
//		defer lib.Close()   // dropped: Close is not reached
//		err := lib.Load("") // Load is at distance 1
//	}
//
//	func Load(name string) error { // in lib
//		if name == "" {
//			panic(errors.New("no name")) // not reached, unless lib recovers
//		}
//		return yaml.Unmarshal(read(name), &c) // read is at 1, Unmarshal at 2
//	}
package reach
