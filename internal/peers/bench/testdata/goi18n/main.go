package main

import (
	"fmt"

	"github.com/nicksnyder/go-i18n/v2/i18n"
	"golang.org/x/text/language"
)

func main() {
	fmt.Println(i18n.NewLocalizer(i18n.NewBundle(language.English), "de").LocalizeMessage(&i18n.Message{ID: "hello", Other: "hello, world"}))
}
