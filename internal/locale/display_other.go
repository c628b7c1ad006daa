//go:build !darwin && !windows

package locale

// displayLanguages returns nothing: here the environment is the only setting.
func displayLanguages() []string { return nil }
