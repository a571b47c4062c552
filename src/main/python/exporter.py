"""nbconvert's HTML exporter, without the work that the kit's pages have no use for."""

from typing import Any

from bs4 import BeautifulSoup
from nbconvert import HTMLExporter, TemplateExporter
from nbconvert.filters import Highlight2HTML
from pictures import markdown2html
from templates import COMPILED, TEMPLATES


class Exporter(HTMLExporter):
    def __init__(self, template: str) -> None:
        super().__init__(
            template_name="basic",
            template_file=template,
            extra_template_paths=[str(TEMPLATES)],
        )
        self.environment.bytecode_cache = COMPILED
        self.register_filter("markdown2html", markdown2html)

    def _validate_preprocessor(self, nbc: Any, preprocessor: Any) -> None:
        """The notebook was read and run by Jupyter's own code, so it is not checked again."""

    def html(self, notebook: Any, resources: dict[str, Any]) -> str:
        """nbconvert would also search the page for JupyterLab's elements, which is slow."""
        language = notebook.metadata.get("language_info", {})
        lexer = language.get("pygments_lexer", language.get("name"))
        self.register_filter("highlight_code", Highlight2HTML(pygments_lexer=lexer, parent=self))
        text, _ = TemplateExporter.from_notebook_node(self, notebook, resources)
        soup = BeautifulSoup(text, features="html.parser")  # which closes what a cell left open
        for image in soup.find_all("img", alt=False):
            image["alt"] = "No description has been provided for this image"
        return str(soup)
