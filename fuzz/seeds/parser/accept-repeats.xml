<rows>
  <row n="0" label="item number 0"><a-rather-long-element-name>0</a-rather-long-element-name></row>
  <row n="1" label="item number 1"><a-rather-long-element-name>1</a-rather-long-element-name></row>
  <row n="2" label="item number 2"><a-rather-long-element-name>2</a-rather-long-element-name></row>
  <row n="3" label="item number 3"><a-rather-long-element-name>3</a-rather-long-element-name></row>
  <rows/><ro label="x" n="y"/>
</rows>