package cmdline

import (
	"reflect"
	"runtime"
	"slices"
	"strings"
)

// field returns a field of the struct that object points to, or the zero Value.
// It may be unexported: the libraries have setters with no getter, and without
// the old value nothing could be wrapped, or put back.
func field(object any, name string) reflect.Value {
	v := reflect.ValueOf(object)
	if v.Kind() != reflect.Pointer || v.Elem().Kind() != reflect.Struct {
		return reflect.Value{}
	}
	description, ok := v.Type().Elem().FieldByName(name)
	if !ok {
		return reflect.Value{}
	}
	f, err := v.Elem().FieldByIndexErr(description.Index)
	if err != nil {
		return reflect.Value{}
	}
	return reflect.NewAt(f.Type(), f.Addr().UnsafePointer()).Elem()
}

// fieldsOf returns those of the named fields of object that are there, and are a T.
func fieldsOf[T any](object any, names ...string) (found []*T) {
	for _, name := range names {
		if f := field(object, name); f.IsValid() && f.Type() == reflect.TypeFor[T]() {
			found = append(found, f.Addr().Interface().(*T))
		}
	}
	return found
}

// valueOf returns a field of object, or the zero T.
func valueOf[T any](object any, name string) (value T) {
	for _, f := range fieldsOf[T](object, name) {
		value = *f
	}
	return value
}

func isSet(object any, name string) bool {
	f := field(object, name)
	return f.IsValid() && !f.IsZero()
}

// reachable returns root and the pointers to all the structs that the named fields lead to.
func reachable(root any, links ...string) (objects []any) {
	seen := map[any]bool{}
	var visit func(v reflect.Value)
	visit = func(v reflect.Value) {
		switch {
		case v.Kind() == reflect.Interface:
			visit(v.Elem())
		case v.Kind() == reflect.Slice:
			for i := range v.Len() {
				visit(v.Index(i))
			}
		case v.Kind() == reflect.Struct && v.CanAddr():
			visit(v.Addr())
		case v.Kind() == reflect.Pointer && !v.IsNil() && !seen[v.Interface()]:
			seen[v.Interface()] = true
			objects = append(objects, v.Interface())
			for _, link := range links {
				visit(field(v.Interface(), link))
			}
		}
	}
	visit(reflect.ValueOf(root))
	return objects
}

// isWrittenByLibraryOf reports whether the write that is under way comes from
// the package that declares the type of parser, and not from the program.
func isWrittenByLibraryOf(parser any) bool {
	var callers [16]uintptr
	frames := runtime.CallersFrames(callers[:runtime.Callers(1, callers[:])])
	// Up to the Write method the frames are ours. One that has been inlined is named for the program's function.
	for frame, more := frames.Next(); more && !strings.HasSuffix(frame.Function, ").Write"); {
		frame, more = frames.Next()
	}
	passedOn := []string{"fmt", "io", reflect.TypeFor[session]().PkgPath()}
	for {
		frame, more := frames.Next()
		if path := packageOf(frame.Function); !more || !slices.Contains(passedOn, path) {
			return path == reflect.TypeOf(parser).Elem().PkgPath()
		}
	}
}

// packageOf returns the path in a name such as "gopkg.in/urfave/cli%2ev1.(*App).Run".
func packageOf(function string) string {
	function, _, _ = strings.Cut(function, "[")
	last := strings.LastIndex(function, "/") + 1
	name, _, _ := strings.Cut(function[last:], ".")
	return function[:last] + strings.ReplaceAll(name, "%2e", ".")
}
