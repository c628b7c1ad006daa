// Package lists tests errlingo with the error lists of other libraries.
package lists
