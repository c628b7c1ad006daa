package stdlib

import "github.com/errlingo/errlingo/internal/chain"

// windowsErrno returns the message for an error number of Windows, or nil. The
// error's own text will not do: it is in another language where Windows lacks
// its English texts, and Wine words it differently.
func windowsErrno(number uint32) *chain.Message {
	for _, known := range windowsErrnos {
		if known.number == number {
			message := chain.Plain(known.text)
			return &message
		}
	}
	return nil
}

// windowsErrnos has the msgid for each number: Windows' own English, or the
// words of Unix where they mean the same.
var windowsErrnos = [...]struct {
	number uint32
	text   string
}{
	{1, "Incorrect function."},
	{2, "The system cannot find the file specified."},
	{3, "The system cannot find the path specified."},
	{4, "The system cannot open the file."},
	{5, "Access is denied."},
	{6, "The handle is invalid."},
	{8, "Not enough memory resources are available to process this command."},
	{14, "cannot allocate memory"},
	{15, "The system cannot find the drive specified."},
	{17, "The system cannot move the file to a different disk drive."},
	{18, "There are no more files."},
	{19, "The media is write protected."},
	{21, "The device is not ready."},
	{32, "The process cannot access the file because it is being used by another process."},
	{33, "The process cannot access the file because another process has locked a portion of the file."},
	{38, "Reached the end of the file."},
	{39, "no space left on device"},
	{50, "The request is not supported."},
	{53, "The network path was not found."},
	{64, "The specified network name is no longer available."},
	{67, "The network name cannot be found."},
	{80, "The file exists."},
	{87, "The parameter is incorrect."},
	{109, "The pipe has been ended."},
	{111, "file name too long"},
	{112, "There is not enough space on the disk."},
	{120, "function not implemented"},
	{123, "The filename, directory name, or volume label syntax is incorrect."},
	{126, "The specified module could not be found."},
	{127, "The specified procedure could not be found."},
	{131, "negative offset"},
	{145, "The directory is not empty."},
	{183, "Cannot create a file when that file already exists."},
	{193, "exec format error"},
	{206, "The filename or extension is too long."},
	{216, "exec format error"},
	{232, "The pipe is being closed."},
	{267, "The directory name is invalid."},
	{740, "The requested operation requires elevation."},
	{995, "The I/O operation has been aborted because of either a thread exit or an application request."},
	{1168, "Element not found."},
	{1225, "connection refused"},
	{1231, "network is unreachable"},
	{1232, "no route to host"},
	{1314, "A required privilege is not held by the client."},
	{4390, "The file or directory is not a reparse point."},
	{10013, "An attempt was made to access a socket in a way forbidden by its access permissions."},
	{10022, "invalid argument"},
	{10040, "message too long"},
	{10048, "Only one usage of each socket address (protocol/network address/port) is normally permitted."},
	{10049, "The requested address is not valid in its context."},
	{10050, "network is down"},
	{10051, "A socket operation was attempted to an unreachable network."},
	{10053, "An established connection was aborted by the software in your host machine."},
	{10054, "An existing connection was forcibly closed by the remote host."},
	{10060, "A connection attempt failed because the connected party did not properly respond after a period of time, or established connection failed because connected host has failed to respond."},
	{10061, "No connection could be made because the target machine actively refused it."},
	{10065, "A socket operation was attempted to an unreachable host."},
	{11001, "No such host is known."},
	{11002, "Temporary failure in name resolution"},
}
