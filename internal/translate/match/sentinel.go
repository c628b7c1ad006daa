package match

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"os"
	"strconv"

	"github.com/errlingo/errlingo/internal/chain"
	"github.com/errlingo/errlingo/internal/errno"
)

// onlyLooksLikeSentinel reports whether text is that of one of the standard
// library's error values, and err is not that value.
func onlyLooksLikeSentinel(err error, text string) bool {
	sentinels := []error{
		fs.ErrInvalid, fs.ErrPermission, fs.ErrExist, fs.ErrNotExist, fs.ErrClosed,
		io.EOF, io.ErrUnexpectedEOF, io.ErrShortWrite, io.ErrShortBuffer, io.ErrClosedPipe,
		os.ErrDeadlineExceeded, context.Canceled, context.DeadlineExceeded,
		strconv.ErrSyntax, strconv.ErrRange, errors.ErrUnsupported,
	}
	sentinels = append(sentinels, errno.All()...)
	looksLike, is := false, false
	for _, sentinel := range sentinels {
		if sentinel.Error() == text {
			looksLike = true
			chain.Guard(func() { is = is || errors.Is(err, sentinel) })
		}
	}
	return looksLike && !is
}
