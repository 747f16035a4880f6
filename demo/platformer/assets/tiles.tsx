<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.10" name="tiles" tilewidth="16" tileheight="16" tilecount="80" columns="16">
 <image source="tiles.png" width="256" height="80"/>
 <tile id="0"><animation><frame tileid="0" duration="200"/><frame tileid="1" duration="200"/><frame tileid="2" duration="200"/><frame tileid="3" duration="200"/></animation></tile>
 <tile id="11" type="Plank"><objectgroup draworder="index"><object id="1" x="0" y="0" width="16" height="5"/></objectgroup></tile>
 <tile id="12" type="Earth"><objectgroup draworder="index"><object id="1" x="0" y="0"><polygon points="0,16 16,8 16,16"/></object></objectgroup></tile>
 <tile id="13" type="Earth"><objectgroup draworder="index"><object id="1" x="0" y="0"><polygon points="0,8 16,0 16,16 0,16"/></object></objectgroup></tile>
 <tile id="14" type="Earth"></tile>
 <tile id="15" type="Earth"></tile>
 <tile id="16" type="Earth"></tile>
 <tile id="17" type="Earth"></tile>
 <tile id="18" type="Earth"></tile>
 <tile id="19" type="Earth"><objectgroup draworder="index"><object id="1" x="0" y="0"><polygon points="0,0 16,16 0,16"/></object></objectgroup></tile>
 <tile id="20" type="Earth"><objectgroup draworder="index"><object id="1" x="0" y="0"><polygon points="0,16 16,0 16,16"/></object></objectgroup></tile>
 <tile id="21" type="Earth"></tile>
 <tile id="22" type="Earth"></tile>
 <tile id="23" type="Earth"></tile>
 <tile id="24" type="Earth"></tile>
 <tile id="25" type="Earth"></tile>
 <tile id="26" type="Earth"></tile>
 <tile id="27" type="Earth"></tile>
 <tile id="28" type="Earth"></tile>
 <tile id="29" type="Earth"><objectgroup draworder="index"><object id="1" x="0" y="0"><polygon points="0,0 16,16 0,16"/></object></objectgroup></tile>
 <tile id="30" type="Earth"></tile>
 <tile id="31" type="Earth"></tile>
 <tile id="32" type="Earth"><objectgroup draworder="index"><object id="1" x="0" y="0"><polygon points="0,16 16,0 16,16"/></object></objectgroup></tile>
 <tile id="33" type="Earth"></tile>
 <tile id="34" type="Earth"></tile>
 <tile id="35" type="Earth"></tile>
 <tile id="36" type="Earth"></tile>
 <tile id="37" type="Earth"></tile>
 <tile id="38" type="Earth"></tile>
 <tile id="39" type="Earth"></tile>
 <tile id="40" type="Earth"></tile>
 <tile id="41" type="Earth"></tile>
 <tile id="42" type="Earth"></tile>
 <tile id="43" type="Earth"></tile>
 <tile id="44" type="Earth"></tile>
 <tile id="45" type="Earth"></tile>
 <tile id="46" type="Earth"></tile>
 <tile id="47" type="Earth"></tile>
 <tile id="48" type="Earth"></tile>
 <tile id="49" type="Earth"></tile>
 <tile id="50" type="Earth"></tile>
 <tile id="51" type="Earth"></tile>
 <tile id="52" type="Earth"></tile>
 <tile id="53" type="Earth"></tile>
 <tile id="54" type="Earth"></tile>
 <tile id="55" type="Earth"></tile>
 <tile id="56" type="Earth"></tile>
 <tile id="57" type="Earth"></tile>
 <tile id="58" type="Earth"></tile>
 <tile id="59" type="Earth"><objectgroup draworder="index"><object id="1" x="0" y="0"><polygon points="0,0 16,16 0,16"/></object></objectgroup></tile>
 <tile id="60" type="Earth"></tile>
 <tile id="61" type="Earth"><objectgroup draworder="index"><object id="1" x="0" y="0"><polygon points="0,16 16,8 16,16"/></object></objectgroup></tile>
 <tile id="62" type="Earth"><objectgroup draworder="index"><object id="1" x="0" y="0"><polygon points="0,8 16,0 16,16 0,16"/></object></objectgroup></tile>
 <tile id="63" type="Earth"><objectgroup draworder="index"><object id="1" x="0" y="0"><polygon points="0,0 16,16 0,16"/></object></objectgroup></tile>
 <tile id="64" type="Earth"></tile>
 <tile id="65" type="Earth"></tile>
 <tile id="66" type="Earth"></tile>
 <tile id="67" type="Earth"></tile>
 <tile id="68" type="Earth"></tile>
 <tile id="69" type="Earth"></tile>
 <tile id="70" type="Earth"></tile>
 <tile id="71" type="Earth"></tile>
 <tile id="72" type="Earth"></tile>
 <tile id="73" type="Earth"></tile>
 <tile id="74" type="Earth"></tile>
 <tile id="75" type="Earth"></tile>
 <tile id="76" type="Earth"></tile>
 <tile id="77" type="Earth"></tile>
</tileset>
