// Package plurals compares our plural rules with those of a current go-i18n.
package plurals
