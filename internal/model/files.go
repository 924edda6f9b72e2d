package model

import (
	"os"
	"path/filepath"
	"strings"
)

// maxPathDepth is how many of a name's last components the search for it considers.
const maxPathDepth = 32

// A fileCache finds the files that a model names, and reads each folder and texture once.
type fileCache struct {
	folders  map[string]map[string]string // the entries of each folder, by their loose name
	textures map[string]*Texture
}

func newFileCache() fileCache {
	return fileCache{folders: map[string]map[string]string{}, textures: map[string]*Texture{}}
}

// find returns the path of the regular file that name means, or "". The name may come from another
// machine: with backslashes, in another case, or under folders that only its author had.
func (c fileCache) find(folder, name string) string {
	if unescaped := strings.ReplaceAll(name, `\ `, " "); unescaped != name {
		if path := c.find(folder, unescaped); path != "" {
			return path
		}
	}
	if filepath.IsAbs(name) && !isOnNetwork(name) && isRegularFile(name) {
		return name
	}
	parts := strings.FieldsFunc(name, func(r rune) bool { return r == '/' || r == '\\' })
	parts = parts[max(0, len(parts)-maxPathDepth):]
	// Try the whole path, and then drop one leading folder at a time.
	for ; len(parts) > 0; parts = parts[1:] {
		if path := c.follow(folder, parts...); isRegularFile(path) {
			return path
		}
		if len(parts) == 1 {
			if path := c.follow(folder, "textures", parts[0]); isRegularFile(path) {
				return path
			}
		}
	}
	return ""
}

// isOnNetwork reports whether name is a URL or a path on a server. Such a file is looked for only
// beside the model.
func isOnNetwork(name string) bool {
	name = strings.ReplaceAll(name, `\`, "/")
	isUNC := strings.HasPrefix(name, "//")
	isRemoteURL := strings.Contains(name, "://") && !strings.HasPrefix(name, "file:")
	return isUNC || isRemoteURL
}

// missing returns the message for a name that find cannot resolve.
func missing(name string) string {
	if isOnNetwork(name) {
		return quote(name) + " is on a network, and is not fetched: put it beside the model"
	}
	return quote(name) + " is missing"
}

// follow appends parts to path. Where a part has no exact match, it takes one by looseName, or returns "".
func (c fileCache) follow(path string, parts ...string) string {
	for _, part := range parts {
		if _, err := os.Stat(filepath.Join(path, part)); err != nil {
			part = c.entries(path)[looseName(part)]
			if part == "" {
				return ""
			}
		}
		path = filepath.Join(path, part)
	}
	return path
}

func (c fileCache) entries(folder string) map[string]string {
	if c.folders[folder] == nil {
		c.folders[folder] = map[string]string{}
		entries, _ := os.ReadDir(folder) // a folder that cannot be read holds no match
		for _, entry := range entries {
			c.folders[folder][looseName(entry.Name())] = entry.Name()
		}
	}
	return c.folders[folder]
}

// looseName ignores case and encoding, and the underscores that exporters put in place of spaces.
func looseName(name string) string {
	name = strings.ReplaceAll(strings.ToLower(decodeName(name)), "_", " ")
	return strings.Join(strings.Fields(name), " ")
}

// isRegularFile keeps a model from making the reader wait on a pipe or a device.
func isRegularFile(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.Mode().IsRegular()
}
