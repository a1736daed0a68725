package grid

import (
	"archive/zip"
	"net/url"
	"path"
	"strings"

	"despacho/io/fault"
)

// contents is what an xlsx file's main part says, with the parts that it leads to.
type contents struct {
	Properties struct {
		Date1904 string `xml:"date1904,attr"`
	} `xml:"workbookPr"`
	Tabs  []tab         `xml:"sheets>sheet"`
	Names []definedName `xml:"definedNames>definedName"`

	styles, sharedStrings *zip.File // either may be nil
}

// tab is a sheet as the workbook lists it.
type tab struct {
	Name     string `xml:"name,attr"`
	State    string `xml:"state,attr"`
	Relation string `xml:"id,attr"`
	part     *zip.File
	alias    string // the name that excelize knows it by
}

type definedName struct {
	Name    string `xml:"name,attr"`
	Sheet   *int   `xml:"localSheetId,attr"`
	Formula string `xml:",chardata"`
}

// relation leads from one part to another.
type relation struct {
	ID     string `xml:"Id,attr"`
	Type   string `xml:"Type,attr"`
	Target string `xml:"Target,attr"`
}

// relations returns those of a part, or of the whole archive for "", with each Target as a key of the archive.
func (a archive) relations(from string) ([]relation, bool) {
	type list struct {
		Relations []relation `xml:"Relationship"`
	}
	folder, file := path.Split(from)
	found, ok := decodePart[list](a[folder+"_rels/"+file+".rels"])
	for i, r := range found.Relations {
		target := strings.ReplaceAll(r.Target, `\`, "/")
		if !strings.HasPrefix(target, "/") {
			target = folder + target
		}
		target = partName(path.Clean(target))
		if unescaped, err := url.PathUnescape(target); err == nil && a[target] == nil {
			target = partName(unescaped)
		}
		found.Relations[i].Target = target
	}
	return found.Relations, ok
}

// related returns the name of the part that a relation of some type leads to, or else the first of its usual names
// that exists, or else "".
func (a archive) related(relations []relation, kind string, usual ...string) string {
	for _, r := range relations {
		if strings.EqualFold(path.Base(r.Type), kind) && a[r.Target] != nil {
			return r.Target
		}
	}
	for _, name := range usual {
		if a[name] != nil {
			return name
		}
	}
	return ""
}

// mainPart returns the name of the document in an Office file, or "" in any other archive.
func (a archive) mainPart() string {
	relations, _ := a.relations("")
	return a.related(relations, "officeDocument", "xl/workbook.xml", "xl/workbook.bin", "word/document.xml")
}

func (a archive) contents(main string) (contents, error) {
	book, bookOK := decodePart[contents](a[main])
	relations, relationsOK := a.relations(main)
	if !bookOK || !relationsOK {
		return book, refusal(fault.Damaged, "")
	}
	book.styles = a[a.related(relations, "styles", "xl/styles.xml")]
	book.sharedStrings = a[a.related(relations, "sharedStrings", "xl/sharedstrings.xml")]
	parts := map[string]*zip.File{}
	for _, r := range relations {
		parts[r.ID] = a[r.Target]
	}
	taken := map[*zip.File]bool{nil: true}
	for i, t := range book.Tabs {
		part := parts[t.Relation]
		if taken[part] {
			return book, refusal(fault.Damaged, t.Name)
		}
		book.Tabs[i].part, taken[part] = part, true
	}
	return book, nil
}
