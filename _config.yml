title: Classical Dam Mechanics, Recomputed
author: The damlib contributors
copyright: "2026"
exclude_patterns: [".*", "**/.ipynb_checkpoints", "_build", "tests", "damlib"]
bibtex_bibfiles: [book/references.bib]

execute:
  execute_notebooks: cache
  timeout: 600
  stderr_output: error

parse:
  myst_enable_extensions: [amsmath, colon_fence, deflist, dollarmath]

html:
  home_page_in_navbar: true
  extra_footer: >-
    Text CC BY 4.0, code MIT. The printed numbers belong to the five papers' authors.
    For teaching and preliminary checks, not for design.

latex:
  use_jupyterbook_latex: false
  latex_engine: xelatex
  latex_documents:
    targetname: classical-dam-mechanics.tex

sphinx:
  recursive_update: true
  extra_extensions:
    - sphinx.ext.autodoc
    - sphinx-mathjax-offline
    - damlib.publish.extension
  config:
    language: en
    myst_heading_anchors: 3
    myst_dmath_double_inline: true
    nb_render_plugin: damlib
    nb_render_markdown_format: myst
    nb_merge_streams: true
    nb_code_prompt_show: Show the code
    nb_code_prompt_hide: Hide the code
    default_role: code
    autodoc_typehints: none
    autodoc_member_order: bysource
    autodoc_preserve_defaults: true
    add_module_names: false
    toc_object_entries: false
    latex_domain_indices: false
    latex_table_style: [booktabs]
    latex_elements:
      papersize: a4paper
      pointsize: 11pt
      extraclassoptions: oneside,openany
      printindex: ""
      makeindex: ""
      fncychap: ""
      tableofcontents: \renewcommand{\contentsname}{Contents}\sphinxtableofcontents
      sphinxsetup: hmargin=22mm, verbatimwithframe=false
      fvset: \fvset{fontsize=\footnotesize}
      preamble: |
        \setcounter{tocdepth}{0}
        \setcounter{secnumdepth}{-1}
        \newcommand{\raggedcells}{\small\def\sphinxAtStartPar{\raggedright\arraybackslash}}
        \AddToHook{env/tabular/begin}{\raggedcells}
        \AddToHook{env/longtable/begin}{\raggedcells}
        \AddToHook{env/tabulary/begin}{\small}
        \IfFontExistsTF{DejaVu Sans Mono}{\setmonofont{DejaVu Sans Mono}[Scale=0.9]}{}
        \newfontfamily\japanesefont{Noto Serif CJK JP}[Scale=0.92]
        \XeTeXlinebreaklocale "ja"
        % Sphinx would give a long table a number of its own, which belongs to one of ours.
        \AtBeginDocument{\renewcommand{\sphinxtablecontinued}[1]{\textsf{(continued)}}}
        % A table's caption follows it, and stays on its page.
        \renewcommand{\sphinxtableafterendhook}{\par\nopagebreak}
        \newenvironment{sphinxclassdam-caption}{\nopagebreak\small\sffamily}{\par\medskip}
        \newenvironment{sphinxclassdam-checked}{\small}{\par}
    html_static_path: [book/_static]
    html_css_files: [book.css]
    html_js_files: [fit.js, theme.js]
    html_theme_options:
      navbar_persistent: []
      use_download_button: true
