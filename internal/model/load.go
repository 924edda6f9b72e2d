package model

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
)

// Options adjusts [Load]. The zero value is the default.
type Options struct {
	// SkipTextures looks for texture files and checks their headers, but decodes none.
	SkipTextures bool
	// Progress is called now and then with the share of the file that has been parsed.
	Progress func(done float64)
}

// Load reads the model at path, whose format it recognises from the content. An error is one line
// that gives the file, the line or offset, and the cause. Trouble with a material or a texture is
// only a warning.
func Load(path string, options Options) (*Model, error) {
	data, err := readFile(path)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return Parse(path, data, options)
}

// Parse is [Load] for a file that is already in memory. The path appears in messages, and is where
// the search for materials and textures starts.
func Parse(path string, data []byte, options Options) (*Model, error) {
	b := newBuilder(path, options)
	if err := readAnyFormat(b, data); err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	model, err := b.finish()
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return model, nil
}

func readAnyFormat(b *builder, data []byte) error {
	// The size comes first because the header of a binary STL may say anything, "solid" included.
	if hasSizeOfBinarySTL(data) {
		return readBinarySTL(b, data)
	}
	text := decodeText(data)
	switch first := newScanner(text).token(); {
	case len(first) == 0 && len(data) < stlHeaderSize:
		return errors.New("the file is empty")
	case isKeyword(first, "ply"):
		return readPLY(b, text)
	case isTextSTL(text):
		return readTextSTL(b, text)
	}
	if name := foreignFormat(text); name != "" {
		return fmt.Errorf("this is %s, not an OBJ, STL or PLY file", name)
	}
	if isBinary(text) {
		return readBinarySTL(b, data)
	}
	return readOBJ(b, text)
}

// foreignFormat names what people most often have in place of a model that can be read.
func foreignFormat(data []byte) string {
	for _, format := range []struct{ start, name string }{
		{"glTF", "a glTF model"},
		{"Kaydara FBX", "an FBX model"},
		{"BLENDER", "a Blender project"},
		{"PK\x03\x04", "a ZIP archive or a 3MF model"},
		{"\x1f\x8b", "a gzip archive"},
		{"\x89PNG", "a PNG image"},
		{"\xff\xd8\xff", "a JPEG image"},
		{"version https://git-lfs", "a Git LFS pointer"},
		{"<!DOCTYPE", "a web page"},
		{"<?xml", "an XML document"},
	} {
		if bytes.HasPrefix(bytes.TrimSpace(head(data)), []byte(format.start)) {
			return format.name
		}
	}
	return ""
}

var errFileTooLarge = fmt.Errorf("the file is larger than the limit of %d GiB", MaxFileSize>>30)

// readFile also reads pipes. Its errors leave the path for the caller to add.
func readFile(path string) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, withoutPath(err)
	}
	defer func() { _ = file.Close() }()
	info, err := file.Stat()
	if err != nil {
		return nil, withoutPath(err)
	}
	if info.Size() > MaxFileSize {
		return nil, errFileTooLarge
	}
	buffer := bytes.NewBuffer(make([]byte, 0, info.Size()+bytes.MinRead))
	size, err := buffer.ReadFrom(io.LimitReader(file, MaxFileSize+1))
	if size > MaxFileSize {
		return nil, errFileTooLarge
	}
	return buffer.Bytes(), withoutPath(err)
}

func withoutPath(err error) error {
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		return pathError.Err
	}
	return err
}
