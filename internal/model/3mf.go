package model

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"net/url"
	"path"
	"strings"
)

// A package3MF is a ZIP archive of XML parts. Its root part lists what to build, from objects that other parts may hold.
type package3MF struct {
	*builder
	entries map[string]*zip.File // by partName
	objects map[objectKey]*object3MF
	named   []objectKey // in the order of the first reference to each
}

type objectKey struct{ part, id string }

// An object3MF is created at the first reference to it, which may come before its definition.
type object3MF struct {
	assembly
	defined bool
}

// partName normalizes the name of a part. Such names are case-insensitive.
func partName(name string) string {
	if unescaped, err := url.PathUnescape(name); err == nil {
		name = unescaped
	}
	return strings.ToLower(path.Clean("/" + strings.ReplaceAll(name, `\`, "/")))
}

func read3MF(b *builder, data []byte) error {
	b.Format = "3MF"
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) { // nothing is extracted to a file
		return damagedArchive(err)
	}
	p := package3MF{builder: b, entries: map[string]*zip.File{}, objects: map[objectKey]*object3MF{}}
	for _, entry := range archive.File {
		p.entries[partName(entry.Name)] = entry
	}
	root := p.rootPart()
	if p.entries[root] == nil {
		if len(archive.File) > 0 && strings.HasPrefix(path.Ext(archive.File[0].Name), ".usd") {
			return unsupported("a USDZ scene")
		}
		return unsupported("a ZIP archive with no 3MF model")
	}
	build, err := p.readPart(root)
	read := map[string]bool{root: true}
	for i := 0; i < len(p.named) && err == nil; i++ {
		key := p.named[i]
		if !read[key.part] {
			read[key.part] = true
			_, err = p.readPart(key.part)
		}
		if err == nil && !p.objects[key].defined {
			err = fmt.Errorf("%s has no object %s", quote(key.part), quote(key.id))
		}
	}
	if err != nil {
		return err
	}
	return b.addAssembly(build)
}

// rootPart follows the package's relationships, or else returns the usual name.
func (p *package3MF) rootPart() string {
	var relationships struct {
		Relationship []struct {
			Type   string `xml:",attr"`
			Target string `xml:",attr"`
		}
	}
	if decoder, err := p.open("/_rels/.rels"); err == nil && decoder.Decode(&relationships) == nil {
		for _, r := range relationships.Relationship {
			if strings.HasSuffix(r.Type, "/3dmodel") {
				return partName(r.Target)
			}
		}
	}
	return "/3d/3dmodel.model"
}

func (p *package3MF) open(part string) (*xml.Decoder, error) {
	entry := p.entries[part]
	if entry == nil {
		return nil, fmt.Errorf("the archive lacks its part %s", quote(part))
	}
	compressed, err := entry.Open()
	if err != nil {
		return nil, damagedArchive(err)
	}
	defer func() { _ = compressed.Close() }()
	content, err := p.unpack(compressed)
	// Invalid UTF-8 can occur only in names, which the model does not need.
	text := bytes.ToValidUTF8(decodeText(content), []byte("?"))
	decoder := xml.NewDecoder(bytes.NewReader(text))
	decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	return decoder, err
}

func (p *package3MF) object(part, id string) *object3MF {
	key := objectKey{part, strings.TrimSpace(id)}
	if p.objects[key] == nil {
		p.objects[key] = &object3MF{}
		p.named = append(p.named, key)
	}
	return p.objects[key]
}
