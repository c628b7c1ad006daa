// Package tables holds translations at run time.
//
// A [Catalog] has a [Table] for each language of its [Source], and nothing is
// read before it is needed. For a folder with de.po and fr.po, and a German user:
//
//	Catalog.Serving    lists the folder, finds de and fr by the files' names, and picks de
//	Table.Load         checks the syntax of de.po, and notes where each entry is
//	Table.Entries      decodes the entries for one key
//	Entry.Wording      has package validate judge it, and keeps the result
//
// So a program that prints one error decodes a few entries, however many it has.
package tables
