module github.com/errlingo/errlingo

go 1.24.0

require (
	github.com/BurntSushi/toml v1.3.2
	github.com/nicksnyder/go-i18n/v2 v2.4.0
	github.com/rogpeppe/go-internal v1.14.1
	github.com/stretchr/testify v1.8.4
	go.yaml.in/yaml/v3 v3.0.2
	golang.org/x/mod v0.28.0
	golang.org/x/sync v0.17.0
	golang.org/x/term v0.13.0
	golang.org/x/text v0.14.0
	golang.org/x/tools v0.37.0
	golang.org/x/xerrors v0.0.0-20220907171357-04be3eba64a2
	pgregory.net/rapid v1.1.0
)

require (
	github.com/davecgh/go-spew v1.1.1 // indirect
	github.com/pmezard/go-difflib v1.0.0 // indirect
	golang.org/x/sys v0.36.0 // indirect
	gopkg.in/yaml.v3 v3.0.1 // indirect
)

tool github.com/errlingo/errlingo/cmd/gotext-extract
