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
	// SkipTextures looks for texture files and checks their headers, but decodes none. Such a model cannot
	// be saved, so it may also lack its Comments and some of what is Unread.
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
	b.fileSize = int64(len(data))
	if err := readAnyFormat(b, data); err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	model, err := b.finish()
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return model, nil
}

// Formats lists what [Load] reads, for messages.
const Formats = "OBJ, STL, PLY, glTF, GLB, 3MF or OFF"

// Extensions are those that files of the formats usually have, with or without a further ".gz".
var Extensions = []string{".obj", ".stl", ".ply", ".gltf", ".glb", ".3mf", ".off"}

func readAnyFormat(b *builder, data []byte) error {
	if !isGzip(data) || hasSizeOfBinarySTL(data) {
		return readUnpacked(b, data)
	}
	data, err := b.gunzip(data)
	if err == nil {
		err = readUnpacked(b, data)
	}
	b.Format = "gzipped " + b.Format
	return err
}

func readUnpacked(b *builder, data []byte) error {
	switch {
	case hasSizeOfBinarySTL(data): // first, because its header may say anything, "solid" included
		return readBinarySTL(b, data)
	case bytes.HasPrefix(data, []byte(glbMagic)):
		return readGLB(b, data)
	case bytes.HasPrefix(data, []byte(zipMagic)):
		return read3MF(b, data)
	}
	text := decodeText(data)
	if name := unsupportedFormat(text); name != "" {
		return unsupported(name)
	}
	switch first := newScanner(text).token(); {
	case len(first) == 0 && len(data) < stlHeaderSize:
		return errors.New("the file is empty")
	case isKeyword(first, "ply"):
		return readPLY(b, text)
	case isTextSTL(text):
		return readTextSTL(b, text)
	case offKeyword.Match(first):
		return readOFF(b, text)
	case isBinary(text):
		return readBinarySTL(b, data)
	case bytes.HasPrefix(first, []byte("{")):
		b.Format = "glTF"
		return readGLTF(b, text, nil)
	}
	return readOBJ(b, text)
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
