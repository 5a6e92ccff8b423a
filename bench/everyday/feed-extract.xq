declare namespace atom = "http://www.w3.org/2005/Atom";
<selection>{
  //atom:entry[@xml:lang = ("ru", "el", "ja")][atom:updated >= "2025"]
}</selection>
