<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<!-- before -->
<?style href="a.css"?>
<note/>
<?done?><!---->
