<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.10" name="scenery" tilewidth="64" tileheight="96" tilecount="3" columns="0" objectalignment="bottom">
 <grid orientation="orthogonal" width="1" height="1"/>
 <tile id="0"><image source="tree.png" width="56" height="64"/></tile>
 <tile id="1"><image source="cottage.png" width="64" height="52"/></tile>
 <tile id="2"><image source="lighthouse.png" width="40" height="96"/></tile>
</tileset>
