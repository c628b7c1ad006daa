package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"slices"
	"strconv"

	"github.com/spf13/cobra"
)

var errEmpty = errors.New("the list is empty")

func newCommand() *cobra.Command {
	root := &cobra.Command{Use: "todo", Short: "Keep a list of tasks", SilenceErrors: true, SilenceUsage: true}
	path := root.PersistentFlags().String("file", "todo.json", "the list's file")
	root.AddCommand(&cobra.Command{
		Use: "add task", Short: "Add a task", Args: cobra.ExactArgs(1),
		RunE: func(_ *cobra.Command, args []string) error {
			return edit(*path, func(tasks []string) ([]string, error) {
				if slices.Contains(tasks, args[0]) {
					return nil, fmt.Errorf("%q is on the list already", args[0])
				}
				return append(tasks, args[0]), nil
			})
		},
	}, &cobra.Command{
		Use: "done number", Short: "Remove a task", Args: cobra.ExactArgs(1),
		RunE: func(_ *cobra.Command, args []string) error {
			return edit(*path, func(tasks []string) ([]string, error) { return remove(tasks, args[0]) })
		},
	})
	return root
}

func remove(tasks []string, number string) ([]string, error) {
	n, err := strconv.Atoi(number)
	switch {
	case err != nil:
		return nil, fmt.Errorf("bad task number: %v", err)
	case len(tasks) == 0:
		return nil, errEmpty
	case n < 1 || n > len(tasks):
		return nil, fmt.Errorf("there is no task %d", n)
	}
	return slices.Delete(tasks, n-1, n), nil
}

func edit(path string, change func([]string) ([]string, error)) error {
	var tasks []string
	data, err := os.ReadFile(path)
	if err == nil {
		err = json.Unmarshal(data, &tasks)
	}
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return fmt.Errorf("cannot load the list: %w", err)
	}
	if tasks, err = change(tasks); err != nil {
		return fmt.Errorf("cannot change %s: %w", path, err)
	}
	if data, err = json.Marshal(tasks); err == nil {
		err = os.WriteFile(path, data, 0o666)
	}
	if err != nil {
		return fmt.Errorf("cannot save the list: %w", err)
	}
	return nil
}
