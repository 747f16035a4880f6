<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.10" name="meadow" tilewidth="16" tileheight="16" tilecount="12" columns="4">
 <image source="tiles.png" width="64" height="48"/>
 <tile id="2"><objectgroup><object id="1" x="0" y="16"><polygon points="0,0 16,-16 16,0"/></object></objectgroup></tile>
 <tile id="4"><objectgroup><object id="1" x="0" y="0" width="16" height="5"/></objectgroup></tile>
 <tile id="5"><animation><frame tileid="5" duration="500"/><frame tileid="6" duration="500"/></animation></tile>
 <tile id="8"><animation><frame tileid="8" duration="180"/><frame tileid="9" duration="180"/><frame tileid="10" duration="180"/><frame tileid="11" duration="180"/></animation></tile>
</tileset>
