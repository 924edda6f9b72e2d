package model

import (
	"path/filepath"
	"slices"
	"strconv"
	"strings"
)

// A materialSet holds the materials that an OBJ file uses. They are defined after the whole file is
// read, so it does not matter whether usemtl or mtllib comes first.
type materialSet struct {
	libraries []string
	used      []*Material
	byName    map[string]*Material
}

// definition is a material as a library gives it, before its texture is read.
type definition struct {
	Material
	library, texture string
	hasEmissionMap   bool
	unread           []string
}

func (set *materialSet) use(name string) *Material {
	name = decodeName(name)
	if set.byName[name] == nil {
		set.byName[name] = newMaterial()
		set.byName[name].Name = name
		set.used = append(set.used, set.byName[name])
	}
	return set.byName[name]
}

// define reads the libraries and fills in the materials in use.
func (set *materialSet) define(b *builder) {
	definitions := map[string]*definition{}
	paths, complete := set.findLibraries(b)
	for _, path := range paths {
		if err := readMTL(path, definitions); err != nil {
			b.warn(path, err.Error())
		}
	}
	for _, used := range set.used {
		found := definitions[used.Name]
		if found == nil {
			found = definitions[strings.ToLower(used.Name)]
		}
		if found == nil {
			if complete { // otherwise the warning about the library says it all
				b.warn(b.Path, "material "+quote(used.Name)+" is not defined")
			}
			continue
		}
		found.Name = used.Name
		*used = found.Material
		if found.texture != "" {
			applyTexture(used, b.textureNamed(found.library, found.texture))
		}
		if found.hasEmissionMap { // Ke only scales the map, and alone would light up everything
			used.Emission = Color{}
		}
		for _, what := range found.unread {
			b.noteUnread(what)
		}
	}
}

// splitNames splits at the spaces that no backslash escapes.
func splitNames(line string) []string {
	names := strings.Fields(strings.ReplaceAll(line, `\ `, "\x00"))
	for i, name := range names {
		names[i] = strings.ReplaceAll(name, "\x00", " ")
	}
	return names
}

// findLibraries returns the paths of the libraries, and whether none is missing. One mtllib line
// is either a name with spaces or several names.
func (set *materialSet) findLibraries(b *builder) (paths []string, complete bool) {
	add := func(name string) bool {
		path := b.files.find(filepath.Dir(b.Path), name)
		if path != "" && !slices.Contains(paths, path) {
			paths = append(paths, path)
		}
		return path != ""
	}
	complete = true
	for _, line := range set.libraries {
		if add(line) {
			continue
		}
		names := splitNames(line)
		absent := slices.DeleteFunc(slices.Clone(names), add)
		if len(absent) == len(names) {
			absent = []string{line}
		}
		for _, name := range absent {
			b.warn(b.Path, "material library "+missing(name))
			complete = false
		}
	}
	// People rename a model and its library together, and leave the name inside as it was.
	if len(paths) == 0 && len(set.used) > 0 {
		add(strings.TrimSuffix(filepath.Base(b.Path), filepath.Ext(b.Path)) + ".mtl")
	}
	return paths, complete
}

func readMTL(path string, definitions map[string]*definition) error {
	data, err := readFile(path)
	if err != nil {
		return err
	}
	return parseMTL(path, data, definitions)
}

// parseMTL adds to definitions, under each name and also its lower case. It goes on after a bad
// line, and returns the first such failure.
func parseMTL(path string, data []byte, definitions map[string]*definition) error {
	s := newScanner(decodeText(data))
	current := &definition{}
	for s.skipEmptyLines() {
		start := s.offset
		before := *current
		if keyword := strings.ToLower(string(s.word())); keyword == "newmtl" {
			name := decodeName(s.name())
			current = &definition{Material: *newMaterial(), library: path}
			definitions[name] = current
			if lower := strings.ToLower(name); definitions[lower] == nil {
				definitions[lower] = current
			}
		} else {
			current.read(keyword, s)
			if s.failed {
				s.offset = start
				s.failed = false
				*current = before
			}
		}
		s.nextLine()
	}
	return s.finish()
}

// read takes in one statement. Those that fixed-function lighting cannot use are noted as unread.
func (d *definition) read(keyword string, s *scanner) {
	switch keyword {
	case "kd":
		readColor(s, &d.Diffuse)
	case "ks":
		readColor(s, &d.Specular)
	case "ke":
		readColor(s, &d.Emission)
	case "ns":
		d.Shininess = float32(s.number())
	case "d":
		d.Diffuse[3] = float32(s.number())
	case "tr":
		// Exporters disagree on whether 1 is clear or opaque, but none means an invisible material.
		if transparency := float32(s.number()); transparency < 1 && d.Diffuse[3] == 1 {
			d.Diffuse[3] = 1 - transparency
		}
	case "map_kd":
		d.readTextureMap(strings.Fields(s.name()))
	case "map_ke":
		d.hasEmissionMap = true
		d.unread = append(d.unread, otherMaps)
	default:
		if strings.HasPrefix(keyword, "map_") || slices.Contains([]string{"bump", "norm", "disp", "decal", "refl"}, keyword) {
			d.unread = append(d.unread, otherMaps)
		} else {
			d.unread = append(d.unread, "the material statement "+quote(keyword))
		}
	}
}

// readColor reads three components, or one for a gray.
func readColor(s *scanner, color *Color) {
	red := float32(s.number())
	color[0] = red
	color[1] = red
	color[2] = red
	if s.skipBlanks() {
		color[1] = float32(s.number())
		color[2] = float32(s.number())
	}
}

// textureOptions gives the most values that each option of a texture map takes.
var textureOptions = map[string]int{
	"-blendu": 1, "-blendv": 1, "-bm": 1, "-boost": 1, "-cc": 1, "-clamp": 1, "-colorspace": 1,
	"-imfchan": 1, "-mm": 2, "-o": 3, "-s": 3, "-t": 3, "-texres": 1, "-type": 1,
}

// readTextureMap reads options, and takes what follows them as the file's name.
func (d *definition) readTextureMap(words []string) {
	for len(words) > 2 && textureOptions[strings.ToLower(words[0])] > 0 {
		option := strings.ToLower(words[0])
		var values []float32
		for _, word := range words[1:min(1+textureOptions[option], len(words)-1)] {
			value, err := strconv.ParseFloat(respeller.Replace(word), 32)
			if err != nil {
				break
			}
			values = append(values, float32(value))
		}
		switch option {
		case "-s":
			copy(d.TextureScale[:], values)
		case "-o":
			copy(d.TextureOffset[:], values)
		case "-clamp":
			d.ClampTexture = strings.EqualFold(words[1], "on")
		default:
			d.unread = append(d.unread, "the texture option "+quote(option))
		}
		words = words[1+max(1, len(values)):]
	}
	d.texture = strings.Trim(strings.Join(words, " "), `"`)
}
