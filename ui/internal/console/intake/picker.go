package intake

import (
	"cmp"
	"context"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"despacho/ui/internal/console/dialog"
	"despacho/ui/internal/console/typed"
	"despacho/ui/internal/draw"
	"despacho/ui/internal/words"
)

var sheetExtensions = []string{".xlsx", ".xlsm", ".xls", ".ods", ".fods", ".xml", ".csv", ".tsv", ".txt", ".html", ".htm", ".json", ".vrp"}

// picker walks the folders in search of a file.
type picker struct {
	*Intake
	title  string
	intro  []string
	extras []dialog.Item
	choose func(path string)
	menu   *dialog.Menu
	folder string
	// extensions are those of the files that it lists; nil for sheets.
	extensions []string
}

// Pick offers the last file, the files of a folder, and the sample day.
func (in *Intake) Pick() {
	l, last := in.Lang, in.saver.Settings().LastFile
	p := &picker{Intake: in, title: l.Say("Abrir os pedidos do dia", "Open the day's orders"), choose: in.Open}
	if last != "" {
		p.extras = append(p.extras, dialog.Item{
			Cells: []string{l.Say("Último arquivo: ", "Last file: ") + in.nameOf(last)},
			Stays: true,
			Do:    func() { in.Open(last) },
		})
	}
	p.extras = append(p.extras, dialog.Item{
		Cells: []string{l.Say("Dia de exemplo (dados sintéticos)", "Sample day (synthetic data)")},
		Do:    func() { in.Open("") },
	})
	if in.Scene != nil {
		p.extras = append(p.extras, dialog.Item{Cells: []string{l.Say("Recomeçar este dia…", "Start this day over…")}, Do: in.restart})
	}
	if in.Scene != nil || in.waiting != nil {
		text := l.Say("Preparar o CD: local, caminhões e mapa…", "Set up the depot: place, trucks and map…")
		p.extras = append(p.extras, dialog.Item{Cells: []string{text}, Do: in.SetUp})
	}
	p.visit(absolute(filepath.Dir(last)))
}

func (in *Intake) askBook(read *reading) {
	l := in.Lang
	p := &picker{
		Intake: in, title: l.Say("Onde está o cadastro do CD?", "Where is the depot book?"),
		intro: []string{l.Sayf("%s precisa do cadastro: a planilha com os clientes, a frota e o CD. A escolha fica lembrada.",
			"%s needs the depot book: the workbook with the customers, the fleet and the depot. Your choice is remembered.", in.nameOf(read.file))},
		choose: func(path string) {
			r := read.request
			r.options.Depot, r.options.Books = path, nil
			in.load(r)
		},
	}
	p.visit(filepath.Dir(read.file))
}

// visit lists a folder or chooses a file: the first of the paths that exists.
func (p *picker) visit(paths ...string) {
	p.Jobs.Await("folder", func(context.Context, func(func())) func() {
		path := paths[max(0, slices.IndexFunc(paths, func(path string) bool { _, err := os.Stat(path); return err == nil }))]
		if info, err := os.Stat(path); err == nil && !info.IsDir() {
			return func() { p.choose(path) }
		}
		entries, err := listFolder(path, p.extensions)
		return func() {
			if err != nil {
				p.Refuse(p.Lang.ReadFailure(path, err))
			}
			if err == nil || p.menu == nil {
				p.show(path, entries)
			}
		}
	})
}

// listFolder returns the files, newest first, and then the folders.
func listFolder(folder string, extensions []string) ([]fs.FileInfo, error) {
	if extensions == nil {
		extensions = sheetExtensions
	}
	entries, err := os.ReadDir(folder)
	var files, folders []fs.FileInfo
	for _, entry := range entries {
		name := entry.Name()
		switch info, err := os.Stat(filepath.Join(folder, name)); {
		case err != nil || strings.HasPrefix(name, ".") || strings.HasPrefix(name, "~$"): // the last are Excel's lock files
		case info.IsDir():
			folders = append(folders, info)
		case slices.Contains(extensions, strings.ToLower(filepath.Ext(name))):
			files = append(files, info)
		}
	}
	slices.SortStableFunc(files, func(a, b fs.FileInfo) int { return cmp.Compare(b.ModTime().Unix()/60, a.ModTime().Unix()/60) })
	return append(files, folders...), err
}

func (p *picker) show(folder string, entries []fs.FileInfo) {
	l, separator := p.Lang, string(filepath.Separator)
	items := append(slices.Clone(p.extras), dialog.Item{
		Cells: []string{l.Say("Digitar ou colar um caminho…", "Type or paste a path…")},
		Stays: true,
		Do:    p.askPath,
	},
		dialog.Item{Cells: []string{""}}, dialog.Item{Cells: []string{p.Theme.Strong.Render(dialog.Tail(words.Plain(folder), 66))}})
	first := ".."
	for i, entry := range entries {
		item := dialog.Item{
			Key:   entry.Name(),
			Cells: []string{words.Plain(entry.Name()), p.Theme.Muted.Render(l.DateTime(entry.ModTime()))},
			Stays: true,
		}
		item.Do = func() { p.visit(filepath.Join(folder, entry.Name())) }
		if entry.IsDir() {
			item.Cells = []string{item.Cells[0] + separator, p.Theme.Muted.Render(l.Say("pasta", "folder"))}
		}
		items = append(items, item)
		if i == 0 {
			first = item.Key
		}
	}
	if parent := filepath.Dir(folder); parent != folder {
		up := dialog.Item{
			Key:   "..",
			Cells: []string{".." + separator, p.Theme.Muted.Render(l.Say("pasta de cima", "folder above"))},
			Stays: true,
			Do:    func() { p.visit(parent) },
		}
		items = slices.Insert(items, len(items)-len(entries), up)
	}
	opening := p.menu == nil
	p.folder = folder
	if opening {
		p.menu = &dialog.Menu{
			Title:     p.title,
			Intro:     p.intro,
			Verb:      l.Say("abrir", "open"),
			Columns:   draw.Columns{{Min: 20}, {Spare: 1}},
			Unmatched: p.typed,
		}
		p.Dialogs.Open(p.menu)
	}
	p.menu.Fill(items)
	if !opening || p.saver.Settings().LastFile == "" && len(entries) > 0 && !entries[0].IsDir() || len(p.extras) == 0 {
		p.menu.At(first)
	}
}

// typed follows a path that was typed, pasted or dropped. Its leading slash may have gone to open the filter.
func (p *picker) typed(text string) {
	if path := typed.Path(text); filepath.IsAbs(path) {
		p.visit(path, strings.ReplaceAll(path, `\ `, " "))
	} else {
		p.visit(filepath.Join(p.folder, path), string(filepath.Separator)+path)
	}
}

func (p *picker) askPath() {
	l := p.Lang
	path := &dialog.Field{
		Label: l.Say("Caminho", "Path"),
		Hint: l.Say(
			"De um arquivo ou de uma pasta. Você pode arrastar o arquivo para esta janela.",
			"Of a file or a folder. You can drag the file onto this window."),
	}
	p.Dialogs.Open(&dialog.Form{Title: p.title, Verb: l.Say("abrir", "open"), Fields: []*dialog.Field{path}, Submit: func() string {
		p.typed(path.Value)
		return ""
	}})
}
