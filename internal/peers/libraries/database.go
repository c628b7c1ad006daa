package libraries

import (
	"context"
	"database/sql"
	"database/sql/driver"
	"io"
)

func init() { sql.Register("echo", echo{}) }

// useDatabase misuses the call that input names, or else reads input as a small number.
func useDatabase(input string) error {
	db, _ := sql.Open("echo", "")
	defer db.Close()
	switch input {
	case "Open zork":
		return errorOf(sql.Open("zork", ""))
	case "Close":
		db.Close()
		return db.Ping()
	case "Commit":
		tx, _ := db.Begin()
		_ = tx.Rollback()
		return tx.Commit()
	case "ReadOnly":
		return errorOf(db.BeginTx(context.Background(), &sql.TxOptions{ReadOnly: true}))
	case "Exec":
		return errorOf(db.Exec("", 1, 2))
	}
	return db.QueryRow(input).Scan(new(uint8))
}

// echo is a database that answers a query with the query's text, and "none" with no row.
type echo struct{ query string }

func (e echo) Open(string) (driver.Conn, error)           { return e, nil }
func (e echo) Prepare(query string) (driver.Stmt, error)  { return echo{query}, nil }
func (e echo) Begin() (driver.Tx, error)                  { return e, nil }
func (e echo) Commit() error                              { return nil }
func (e echo) Rollback() error                            { return nil }
func (e echo) Close() error                               { return nil }
func (e echo) NumInput() int                              { return 0 }
func (e echo) Exec([]driver.Value) (driver.Result, error) { return driver.ResultNoRows, nil }
func (e echo) Query([]driver.Value) (driver.Rows, error)  { return e, nil }
func (e echo) Columns() []string                          { return []string{"Tempo"} }

func (e echo) Next(row []driver.Value) error {
	switch e.query {
	case "none":
		return io.EOF
	case "NULL":
		row[0] = nil
	default:
		row[0] = e.query
	}
	return nil
}
