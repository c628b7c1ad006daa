// Code generated from locales/messages.pot by go generate ./locales. DO NOT EDIT.

package stdlib

var addressCauses = []string{
	"missing port in address",
	"unknown port",
	"no suitable address found",
	"too many colons in address",
	"missing ']' in address",
	"unexpected '[' in address",
	"unexpected ']' in address",
	"invalid port",
	"invalid MAC address",
	"mismatched local address type",
}

var fileCauses = []string{
	"no such file or directory",
	"is a directory",
	"not a directory",
	"file exists",
	"file does not exist",
	"file already exists",
	"The system cannot find the file specified.",
	"The system cannot find the path specified.",
	"directory not empty",
	"no space left on device",
	"read-only file system",
	"too many open files",
	"exec format error",
	"The process cannot access the file because it is being used by another process.",
	"Cannot create a file when that file already exists.",
	"The directory is not empty.",
	"input/output error",
	"device or resource busy",
	"invalid cross-device link",
	"text file busy",
	"file too large",
	"file name too long",
	"too many levels of symbolic links",
	"disk quota exceeded",
	"file already closed",
	"use of closed file",
	"negative offset",
	"path escapes from parent",
	"The system cannot find the drive specified.",
	"The system cannot open the file.",
	"The system cannot move the file to a different disk drive.",
	"The process cannot access the file because another process has locked a portion of the file.",
	"The file exists.",
	"The filename, directory name, or volume label syntax is incorrect.",
	"The filename or extension is too long.",
	"The directory name is invalid.",
	"The file or directory is not a reparse point.",
	"bad file descriptor",
	"too many open files in system",
}

var refusalCauses = []string{
	"permission denied",
	"Access is denied.",
	"operation not permitted",
	"invalid argument",
	"illegal seek",
}

var resolverCauses = []string{
	"no such host",
	"i/o timeout",
	"Temporary failure in name resolution",
	"server misbehaving",
	"unknown port",
	"operation was canceled",
	"Name or service not known",
	"No address associated with hostname",
	"nodename nor servname provided, or not known",
	"Servname not supported for ai_socktype",
	"getaddrinfow: This is usually a temporary error during hostname resolution and means that the local server did not receive a response from an authoritative server.",
	"getaddrinfow: The requested name is valid, but no data of the requested type was found.",
}

var urlCauses = []string{
	"missing protocol scheme",
	"unsupported protocol scheme ",
	"empty url",
	"first path segment in URL cannot contain colon",
	"invalid URI for request",
	"invalid URL escape ",
	"net/url: invalid control character in URL",
	"net/url: invalid userinfo",
	"stopped after ",
	"http: no Host in request URL",
}
