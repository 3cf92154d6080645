# Nautical miles, one way. Written by bin/fill-distances.py with searoute (Gent Halili, Apache 2.0).
# A canal is listed only where it shortens the voyage. Editors correct these under Freight.
distances:
  Ain Sukhna | Arzew: {open-sea: 10770, suez: 1842}
  Ain Sukhna | Bintulu: {open-sea: 5602}
  Ain Sukhna | Bonny Island: {open-sea: 7902, suez: 5417}
  Ain Sukhna | Bontang: {open-sea: 6145}
  Ain Sukhna | Das Island: {open-sea: 3025}
  Ain Sukhna | Gladstone: {open-sea: 8400}
  Ain Sukhna | Huelva: {open-sea: 10513, suez: 2145}
  Ain Sukhna | Jurong Island: {open-sea: 4976}
  Ain Sukhna | North West Shelf: {open-sea: 6291}
  Ain Sukhna | Point Fortin: {open-sea: 10720, suez: 5521}
  Ain Sukhna | Port Moresby: {open-sea: 7686}
  Ain Sukhna | Punta Europa: {open-sea: 7860, suez: 5542}
  Ain Sukhna | Ras Laffan: {open-sea: 3060}
  Ain Sukhna | Rotterdam: {open-sea: 11571, suez: 3410}
  Ain Sukhna | Sabine Pass: {open-sea: 12813, suez: 6744}
  Ain Sukhna | Sagunto: {open-sea: 10912, suez: 1783}
  Ain Sukhna | Sakhalin: {open-sea: 8503}
  Ain Sukhna | Snøhvit: {open-sea: 12824, suez: 4676}
  Ain Sukhna | Soyo: {open-sea: 7236, suez: 5836}
  Ain Sukhna | Tangguh: {open-sea: 6935}
  Ain Sukhna | Zeebrugge: {open-sea: 11539, suez: 3378}
  Aliaga | Arzew: {open-sea: 1455}
  Aliaga | Bintulu: {open-sea: 12768, suez: 6304}
  Aliaga | Bonny Island: {open-sea: 5030}
  Aliaga | Bontang: {open-sea: 12854, suez: 6846}
  Aliaga | Das Island: {open-sea: 11767, suez: 3727}
  Aliaga | Gladstone: {open-sea: 13967, suez: 9102}
  Aliaga | Huelva: {open-sea: 1758}
  Aliaga | Jurong Island: {open-sea: 12423, suez: 5678}
  Aliaga | North West Shelf: {open-sea: 11984, suez: 6993}
  Aliaga | Point Fortin: {open-sea: 5134}
  Aliaga | Port Moresby: {open-sea: 13990, suez: 8388}
  Aliaga | Punta Europa: {open-sea: 5155}
  Aliaga | Ras Laffan: {open-sea: 11802, suez: 3762}
  Aliaga | Rotterdam: {open-sea: 3023}
  Aliaga | Sabine Pass: {open-sea: 6357}
  Aliaga | Sagunto: {open-sea: 1386}
  Aliaga | Sakhalin: {open-sea: 15781, suez: 9205, panama: 13458}
  Aliaga | Snøhvit: {open-sea: 4289}
  Aliaga | Soyo: {open-sea: 5448}
  Aliaga | Tangguh: {open-sea: 13449, suez: 7637}
  Aliaga | Zeebrugge: {open-sea: 2991}
  Altamira | Arzew: {open-sea: 5167}
  Altamira | Bintulu: {open-sea: 13501, suez: 12505, panama: 11700}
  Altamira | Bonny Island: {open-sea: 6427}
  Altamira | Bontang: {open-sea: 13587, suez: 13048, panama: 11489}
  Altamira | Das Island: {open-sea: 12500, suez: 9929}
  Altamira | Gladstone: {open-sea: 13934, panama: 9579}
  Altamira | Huelva: {open-sea: 4851}
  Altamira | Jurong Island: {open-sea: 13157, suez: 11880, panama: 12207}
  Altamira | North West Shelf: {open-sea: 12718, panama: 11722}
  Altamira | Point Fortin: {open-sea: 2272}
  Altamira | Port Moresby: {open-sea: 14723, suez: 14589, panama: 9760}
  Altamira | Punta Europa: {open-sea: 6553}
  Altamira | Ras Laffan: {open-sea: 12535, suez: 9964}
  Altamira | Rotterdam: {open-sea: 5167}
  Altamira | Sabine Pass: {open-sea: 604}
  Altamira | Sagunto: {open-sea: 5309}
  Altamira | Sakhalin: {open-sea: 16515, suez: 15407, panama: 8963}
  Altamira | Snøhvit: {open-sea: 5557}
  Altamira | Soyo: {open-sea: 6846}
  Altamira | Tangguh: {open-sea: 14183, suez: 13839, panama: 10927}
  Altamira | Zeebrugge: {open-sea: 5136}
  Aqaba | Arzew: {open-sea: 10722, suez: 2178}
  Aqaba | Bintulu: {open-sea: 5554}
  Aqaba | Bonny Island: {open-sea: 7854, suez: 5753}
  Aqaba | Bontang: {open-sea: 6096}
  Aqaba | Das Island: {open-sea: 2977}
  Aqaba | Gladstone: {open-sea: 8351}
  Aqaba | Huelva: {open-sea: 10464, suez: 2481}
  Aqaba | Jurong Island: {open-sea: 4928}
  Aqaba | North West Shelf: {open-sea: 6243}
  Aqaba | Point Fortin: {open-sea: 10671, suez: 5857}
  Aqaba | Port Moresby: {open-sea: 7638}
  Aqaba | Punta Europa: {open-sea: 7811, suez: 5878}
  Aqaba | Ras Laffan: {open-sea: 3012}
  Aqaba | Rotterdam: {open-sea: 11522, suez: 3746}
  Aqaba | Sabine Pass: {open-sea: 12765, suez: 7080}
  Aqaba | Sagunto: {open-sea: 10864, suez: 2119}
  Aqaba | Sakhalin: {open-sea: 8455}
  Aqaba | Snøhvit: {open-sea: 12776, suez: 5012}
  Aqaba | Soyo: {open-sea: 7188, suez: 6172}
  Aqaba | Tangguh: {open-sea: 6887}
  Aqaba | Zeebrugge: {open-sea: 11491, suez: 3714}
  Arun | Arzew: {open-sea: 10683, suez: 6419}
  Arun | Bintulu: {open-sea: 1142}
  Arun | Bonny Island: {open-sea: 7815}
  Arun | Bontang: {open-sea: 1706}
  Arun | Das Island: {open-sea: 3269}
  Arun | Gladstone: {open-sea: 4058}
  Arun | Huelva: {open-sea: 10425, suez: 6722}
  Arun | Jurong Island: {open-sea: 517}
  Arun | North West Shelf: {open-sea: 2248}
  Arun | Point Fortin: {open-sea: 10632, suez: 10098}
  Arun | Port Moresby: {open-sea: 3344}
  Arun | Punta Europa: {open-sea: 7772}
  Arun | Ras Laffan: {open-sea: 3304}
  Arun | Rotterdam: {open-sea: 11483, suez: 7987}
  Arun | Sabine Pass: {open-sea: 12726, suez: 11321, panama: 12692}
  Arun | Sagunto: {open-sea: 10824, suez: 6360}
  Arun | Sakhalin: {open-sea: 4043}
  Arun | Snøhvit: {open-sea: 12737, suez: 9253}
  Arun | Soyo: {open-sea: 7149}
  Arun | Tangguh: {open-sea: 2523}
  Arun | Zeebrugge: {open-sea: 11452, suez: 7955}
  Arzew | Bahia Blanca: {open-sea: 5913}
  Arzew | Barcelona: {open-sea: 388}
  Arzew | Beihai: {open-sea: 12270, suez: 8159}
  Arzew | Bilbao: {open-sea: 1174}
  Arzew | Bintulu: {open-sea: 11393, suez: 7418}
  Arzew | Bonny Island: {open-sea: 3655}
  Arzew | Bontang: {open-sea: 11479, suez: 7961}
  Arzew | Cartagena: {open-sea: 183}
  Arzew | Chita: {open-sea: 13704, suez: 9639, panama: 12608}
  Arzew | Chita-Midorihama: {open-sea: 13705, suez: 9640, panama: 12609}
  Arzew | Costa Azul: {open-sea: 12595, panama: 7589}
  Arzew | Dabhol: {open-sea: 10117, suez: 4882}
  Arzew | Dahej: {open-sea: 10173, suez: 4861}
  Arzew | Dalian: {open-sea: 13508, suez: 9421, panama: 13385}
  Arzew | Das Island: {open-sea: 10392, suez: 4842}
  Arzew | Dongguan: {open-sea: 12373, suez: 8271}
  Arzew | Dragon: {open-sea: 1401}
  Arzew | Escobar: {open-sea: 5649}
  Arzew | Ferrol: {open-sea: 920}
  Arzew | Fos Cavaou: {open-sea: 550}
  Arzew | Fos Tonkin: {open-sea: 554}
  Arzew | Fujian: {open-sea: 12628, suez: 8541}
  Arzew | Futtsu: {open-sea: 13790, suez: 9730, panama: 12455}
  Arzew | Gladstone: {open-sea: 12592, suez: 10216}
  Arzew | Guanabara: {open-sea: 4563}
  Arzew | Guangdong: {open-sea: 12353, suez: 8251}
  Arzew | Gwangyang: {open-sea: 13389, suez: 9303, panama: 12932}
  Arzew | Hainan: {open-sea: 12167, suez: 8057}
  Arzew | Hazira: {open-sea: 10134, suez: 4878}
  Arzew | Hibiki: {open-sea: 13465, suez: 9378, panama: 12851}
  Arzew | Higashi-Ogishima: {open-sea: 13809, suez: 9750, panama: 12475}
  Arzew | Himeji: {open-sea: 13635, suez: 9570, panama: 12764}
  Arzew | Hitachi: {open-sea: 13896, suez: 9837, panama: 12390}
  Arzew | Huelva: {open-sea: 383}
  Arzew | Incheon: {open-sea: 13455, suez: 9368, panama: 13238}
  Arzew | Isle of Grain: {open-sea: 1587}
  Arzew | Jebel Ali: {open-sea: 10264, suez: 4714}
  Arzew | Joetsu: {open-sea: 13930, suez: 9843, panama: 12478}
  Arzew | Jurong Island: {open-sea: 11048, suez: 6793}
  Arzew | Kawagoe: {open-sea: 13706, suez: 9641, panama: 12610}
  Arzew | Kochi: {open-sea: 9887, suez: 5007}
  Arzew | Lampung: {open-sea: 10561, suez: 7043}
  Arzew | Malacca: {open-sea: 10967, suez: 6704}
  Arzew | Manzanillo: {open-sea: 11663, panama: 6417}
  Arzew | Map Ta Phut: {open-sea: 11774, suez: 7563}
  Arzew | Marmara: {open-sea: 1557}
  Arzew | Mejillones: {open-sea: 8753, panama: 6983}
  Arzew | Milford Haven: {open-sea: 1403}
  Arzew | Mina Al Ahmadi: {open-sea: 10640, suez: 5090}
  Arzew | Mizushima: {open-sea: 13585, suez: 9520, panama: 12787}
  Arzew | Montoir: {open-sea: 1251}
  Arzew | Naoetsu: {open-sea: 13930, suez: 9843, panama: 12478}
  Arzew | Negishi: {open-sea: 13795, suez: 9736, panama: 12461}
  Arzew | Niigata: {open-sea: 13961, suez: 9874, panama: 12422}
  Arzew | Ningbo: {open-sea: 12967, suez: 8880}
  Arzew | North West Shelf: {open-sea: 10609, suez: 8108}
  Arzew | Nusantara: {open-sea: 10588, suez: 7070}
  Arzew | OLT Toscana: {open-sea: 732}
  Arzew | Ogishima: {open-sea: 13799, suez: 9740, panama: 12465}
  Arzew | Oita: {open-sea: 13479, suez: 9414, panama: 12903}
  Arzew | Panigaglia: {open-sea: 740}
  Arzew | Pecem: {open-sea: 3459}
  Arzew | Point Fortin: {open-sea: 3759}
  Arzew | Port Moresby: {open-sea: 12614, suez: 9502}
  Arzew | Punta Europa: {open-sea: 3780}
  Arzew | Pyeongtaek: {open-sea: 13461, suez: 9374, panama: 13244}
  Arzew | Qasim: {open-sea: 10189, suez: 4639}
  Arzew | Qingdao: {open-sea: 13351, suez: 9265, panama: 13341}
  Arzew | Quintero: {open-sea: 8150, panama: 7335}
  Arzew | Ras Laffan: {open-sea: 10427, suez: 4877}
  Arzew | Revithoussa: {open-sea: 1238}
  Arzew | Rotterdam: {open-sea: 1648}
  Arzew | Rovigo: {open-sea: 1488}
  Arzew | Rudong: {open-sea: 13167, suez: 9080}
  Arzew | Sabine Pass: {open-sea: 4982}
  Arzew | Sagunto: {open-sea: 264}
  Arzew | Sakai: {open-sea: 13644, suez: 9579, panama: 12751}
  Arzew | Sakaide: {open-sea: 13602, suez: 9537, panama: 12766}
  Arzew | Sakhalin: {open-sea: 14406, suez: 10320, panama: 12083}
  Arzew | Salvador: {open-sea: 3868}
  Arzew | Samcheok: {open-sea: 13657, suez: 9571, panama: 12791}
  Arzew | Senboku: {open-sea: 13644, suez: 9579, panama: 12751}
  Arzew | Shanghai: {open-sea: 13041, suez: 8955}
  Arzew | Sines: {open-sea: 540}
  Arzew | Snøhvit: {open-sea: 2914}
  Arzew | Sodegaura: {open-sea: 13811, suez: 9751, panama: 12476}
  Arzew | Sodeshi: {open-sea: 13744, suez: 9679, panama: 12513}
  Arzew | South Hook: {open-sea: 1399}
  Arzew | Soyo: {open-sea: 4073}
  Arzew | Taichung: {open-sea: 12626, suez: 8560}
  Arzew | Taipei: {open-sea: 12692, suez: 8605}
  Arzew | Tangguh: {open-sea: 12074, suez: 8752}
  Arzew | Tangshan: {open-sea: 13622, suez: 9535, panama: 13499}
  Arzew | Teesside: {open-sea: 1821}
  Arzew | Tianjin: {open-sea: 13659, suez: 9572, panama: 13536}
  Arzew | Tobata: {open-sea: 13469, suez: 9382, panama: 12856}
  Arzew | Tokyo Bay: {open-sea: 13807, suez: 9748, panama: 12473}
  Arzew | Tomakomai: {open-sea: 14175, suez: 10088, panama: 12139}
  Arzew | Tongyeong: {open-sea: 13432, suez: 9345, panama: 12889}
  Arzew | Yanai: {open-sea: 13499, suez: 9434, panama: 12884}
  Arzew | Yokkaichi: {open-sea: 13707, suez: 9642, panama: 12611}
  Arzew | Yung An: {open-sea: 12528, suez: 8468}
  Arzew | Zeebrugge: {open-sea: 1616}
  Arzew | Zhuhai: {open-sea: 12365, suez: 8263}
  Bahia Blanca | Bintulu: {open-sea: 9555}
  Bahia Blanca | Bonny Island: {open-sea: 4825}
  Bahia Blanca | Bontang: {open-sea: 9641}
  Bahia Blanca | Das Island: {open-sea: 8758}
  Bahia Blanca | Gladstone: {open-sea: 7402}
  Bahia Blanca | Huelva: {open-sea: 5655}
  Bahia Blanca | Jurong Island: {open-sea: 9210}
  Bahia Blanca | North West Shelf: {open-sea: 8516}
  Bahia Blanca | Point Fortin: {open-sea: 4631}
  Bahia Blanca | Port Moresby: {open-sea: 8249}
  Bahia Blanca | Punta Europa: {open-sea: 4945}
  Bahia Blanca | Ras Laffan: {open-sea: 8793}
  Bahia Blanca | Rotterdam: {open-sea: 6652}
  Bahia Blanca | Sabine Pass: {open-sea: 6724, panama: 6555}
  Bahia Blanca | Sagunto: {open-sea: 6054}
  Bahia Blanca | Sakhalin: {open-sea: 10806}
  Bahia Blanca | Snøhvit: {open-sea: 7898}
  Bahia Blanca | Soyo: {open-sea: 4744}
  Bahia Blanca | Tangguh: {open-sea: 9258}
  Bahia Blanca | Zeebrugge: {open-sea: 6620}
  Barcelona | Bintulu: {open-sea: 11661, suez: 7286}
  Barcelona | Bonny Island: {open-sea: 3923}
  Barcelona | Bontang: {open-sea: 11747, suez: 7829}
  Barcelona | Das Island: {open-sea: 10660, suez: 4710}
  Barcelona | Gladstone: {open-sea: 12860, suez: 10084}
  Barcelona | Huelva: {open-sea: 652}
  Barcelona | Jurong Island: {open-sea: 11317, suez: 6661}
  Barcelona | North West Shelf: {open-sea: 10877, suez: 7976}
  Barcelona | Point Fortin: {open-sea: 4027}
  Barcelona | Port Moresby: {open-sea: 12883, suez: 9370}
  Barcelona | Punta Europa: {open-sea: 4049}
  Barcelona | Ras Laffan: {open-sea: 10695, suez: 4745}
  Barcelona | Rotterdam: {open-sea: 1916}
  Barcelona | Sabine Pass: {open-sea: 5250}
  Barcelona | Sagunto: {open-sea: 164}
  Barcelona | Sakhalin: {open-sea: 14675, suez: 10187, panama: 12351}
  Barcelona | Snøhvit: {open-sea: 3182}
  Barcelona | Soyo: {open-sea: 4342}
  Barcelona | Tangguh: {open-sea: 12343, suez: 8620}
  Barcelona | Zeebrugge: {open-sea: 1885}
  Beihai | Bintulu: {open-sea: 1258}
  Beihai | Bonny Island: {open-sea: 9402}
  Beihai | Bontang: {open-sea: 1868}
  Beihai | Das Island: {open-sea: 5009}
  Beihai | Gladstone: {open-sea: 4134}
  Beihai | Huelva: {open-sea: 12012, suez: 8462}
  Beihai | Jurong Island: {open-sea: 1376}
  Beihai | North West Shelf: {open-sea: 2873}
  Beihai | Point Fortin: {open-sea: 12219, suez: 11838, panama: 10951}
  Beihai | Port Moresby: {open-sea: 3420}
  Beihai | Punta Europa: {open-sea: 9359}
  Beihai | Ras Laffan: {open-sea: 5044}
  Beihai | Rotterdam: {open-sea: 13070, suez: 9727}
  Beihai | Sabine Pass: {open-sea: 14313, suez: 13061, panama: 11223}
  Beihai | Sagunto: {open-sea: 12411, suez: 8100}
  Beihai | Sakhalin: {open-sea: 2543}
  Beihai | Snøhvit: {open-sea: 14324, suez: 10993}
  Beihai | Soyo: {open-sea: 8736}
  Beihai | Tangguh: {open-sea: 2369}
  Beihai | Zeebrugge: {open-sea: 13039, suez: 9695}
  Bilbao | Bintulu: {open-sea: 11729, suez: 8512}
  Bilbao | Bonny Island: {open-sea: 3991}
  Bilbao | Bontang: {open-sea: 11815, suez: 9055}
  Bilbao | Das Island: {open-sea: 10728, suez: 5935}
  Bilbao | Gladstone: {open-sea: 12928, suez: 11310, panama: 12675}
  Bilbao | Huelva: {open-sea: 847}
  Bilbao | Jurong Island: {open-sea: 11385, suez: 7886}
  Bilbao | North West Shelf: {open-sea: 10946, suez: 9201}
  Bilbao | Point Fortin: {open-sea: 3794}
  Bilbao | Port Moresby: {open-sea: 12951, suez: 10596, panama: 12857}
  Bilbao | Punta Europa: {open-sea: 4117}
  Bilbao | Ras Laffan: {open-sea: 10763, suez: 5970}
  Bilbao | Rotterdam: {open-sea: 761}
  Bilbao | Sabine Pass: {open-sea: 4862}
  Bilbao | Sagunto: {open-sea: 1315}
  Bilbao | Sakhalin: {open-sea: 14743, suez: 11413, panama: 12059}
  Bilbao | Snøhvit: {open-sea: 2046}
  Bilbao | Soyo: {open-sea: 4410}
  Bilbao | Tangguh: {open-sea: 12411, suez: 9845}
  Bilbao | Zeebrugge: {open-sea: 730}
  Bintulu | Bonny Island: {open-sea: 8525}
  Bintulu | Bontang: {open-sea: 980}
  Bintulu | Cartagena: {open-sea: 11370, suez: 7406}
  Bintulu | Chita: {open-sea: 2488}
  Bintulu | Chita-Midorihama: {open-sea: 2489}
  Bintulu | Costa Azul: {open-sea: 7420}
  Bintulu | Dabhol: {open-sea: 3218}
  Bintulu | Dahej: {open-sea: 3274}
  Bintulu | Dalian: {open-sea: 2346}
  Bintulu | Das Island: {open-sea: 4268}
  Bintulu | Dongguan: {open-sea: 1320}
  Bintulu | Dragon: {open-sea: 11946, suez: 8740}
  Bintulu | Escobar: {open-sea: 9619}
  Bintulu | Ferrol: {open-sea: 11476, suez: 8258}
  Bintulu | Fos Cavaou: {open-sea: 11824, suez: 7247}
  Bintulu | Fos Tonkin: {open-sea: 11827, suez: 7250}
  Bintulu | Fujian: {open-sea: 1479}
  Bintulu | Futtsu: {open-sea: 2574}
  Bintulu | Gladstone: {open-sea: 3448}
  Bintulu | Guanabara: {open-sea: 9271}
  Bintulu | Guangdong: {open-sea: 1300}
  Bintulu | Gwangyang: {open-sea: 2228}
  Bintulu | Hainan: {open-sea: 1156}
  Bintulu | Hazira: {open-sea: 3235}
  Bintulu | Hibiki: {open-sea: 2303}
  Bintulu | Higashi-Ogishima: {open-sea: 2593}
  Bintulu | Himeji: {open-sea: 2419}
  Bintulu | Hitachi: {open-sea: 2680}
  Bintulu | Huelva: {open-sea: 11135, suez: 7721}
  Bintulu | Incheon: {open-sea: 2293}
  Bintulu | Isle of Grain: {open-sea: 12133, suez: 8925}
  Bintulu | Jebel Ali: {open-sea: 4141}
  Bintulu | Joetsu: {open-sea: 2768}
  Bintulu | Jurong Island: {open-sea: 635}
  Bintulu | Kawagoe: {open-sea: 2490}
  Bintulu | Kochi: {open-sea: 2581}
  Bintulu | Lampung: {open-sea: 910}
  Bintulu | Malacca: {open-sea: 775}
  Bintulu | Manzanillo: {open-sea: 8571}
  Bintulu | Map Ta Phut: {open-sea: 1304}
  Bintulu | Marmara: {open-sea: 12870, suez: 6438}
  Bintulu | Mejillones: {open-sea: 10950}
  Bintulu | Milford Haven: {open-sea: 11947, suez: 8741}
  Bintulu | Mina Al Ahmadi: {open-sea: 4516}
  Bintulu | Mizushima: {open-sea: 2369}
  Bintulu | Montoir: {open-sea: 11807, suez: 8589}
  Bintulu | Naoetsu: {open-sea: 2768}
  Bintulu | Negishi: {open-sea: 2580}
  Bintulu | Niigata: {open-sea: 2799}
  Bintulu | Ningbo: {open-sea: 1805}
  Bintulu | North West Shelf: {open-sea: 1996}
  Bintulu | Nusantara: {open-sea: 848}
  Bintulu | OLT Toscana: {open-sea: 12010, suez: 7069}
  Bintulu | Ogishima: {open-sea: 2583}
  Bintulu | Oita: {open-sea: 2264}
  Bintulu | Panigaglia: {open-sea: 12014, suez: 7104}
  Bintulu | Pecem: {open-sea: 9696}
  Bintulu | Point Fortin: {open-sea: 11342, suez: 11097}
  Bintulu | Port Moresby: {open-sea: 2734}
  Bintulu | Punta Europa: {open-sea: 8482}
  Bintulu | Pyeongtaek: {open-sea: 2299}
  Bintulu | Qasim: {open-sea: 3637}
  Bintulu | Qingdao: {open-sea: 2190}
  Bintulu | Quintero: {open-sea: 10347}
  Bintulu | Ras Laffan: {open-sea: 4303}
  Bintulu | Revithoussa: {open-sea: 12550, suez: 6301}
  Bintulu | Rotterdam: {open-sea: 12193, suez: 8986}
  Bintulu | Rovigo: {open-sea: 12801, suez: 6985}
  Bintulu | Rudong: {open-sea: 2005}
  Bintulu | Sabine Pass: {open-sea: 13436, suez: 12320, panama: 11679}
  Bintulu | Sagunto: {open-sea: 11535, suez: 7359}
  Bintulu | Sakai: {open-sea: 2428}
  Bintulu | Sakaide: {open-sea: 2387}
  Bintulu | Sakhalin: {open-sea: 3245}
  Bintulu | Salvador: {open-sea: 9430}
  Bintulu | Samcheok: {open-sea: 2496}
  Bintulu | Senboku: {open-sea: 2428}
  Bintulu | Shanghai: {open-sea: 1880}
  Bintulu | Sines: {open-sea: 11162, suez: 7879}
  Bintulu | Snøhvit: {open-sea: 13447, suez: 10252}
  Bintulu | Sodegaura: {open-sea: 2595}
  Bintulu | Sodeshi: {open-sea: 2529}
  Bintulu | South Hook: {open-sea: 11943, suez: 8737}
  Bintulu | Soyo: {open-sea: 7859}
  Bintulu | Taichung: {open-sea: 1410}
  Bintulu | Taipei: {open-sea: 1494}
  Bintulu | Tangguh: {open-sea: 1683}
  Bintulu | Tangshan: {open-sea: 2460}
  Bintulu | Teesside: {open-sea: 12367, suez: 9160}
  Bintulu | Tianjin: {open-sea: 2497}
  Bintulu | Tobata: {open-sea: 2307}
  Bintulu | Tokyo Bay: {open-sea: 2591}
  Bintulu | Tomakomai: {open-sea: 3013}
  Bintulu | Tongyeong: {open-sea: 2271}
  Bintulu | Yanai: {open-sea: 2283}
  Bintulu | Yokkaichi: {open-sea: 2491}
  Bintulu | Yung An: {open-sea: 1312}
  Bintulu | Zeebrugge: {open-sea: 12162, suez: 8955}
  Bintulu | Zhuhai: {open-sea: 1312}
  Bonny Island | Bontang: {open-sea: 8611}
  Bonny Island | Cartagena: {open-sea: 3632}
  Bonny Island | Chita: {open-sea: 10837}
  Bonny Island | Chita-Midorihama: {open-sea: 10837}
  Bonny Island | Costa Azul: {open-sea: 11204, panama: 8421}
  Bonny Island | Dabhol: {open-sea: 7249}
  Bonny Island | Dahej: {open-sea: 7306}
  Bonny Island | Dalian: {open-sea: 10640}
  Bonny Island | Das Island: {open-sea: 7524}
  Bonny Island | Dongguan: {open-sea: 9505}
  Bonny Island | Dragon: {open-sea: 4208}
  Bonny Island | Escobar: {open-sea: 4594}
  Bonny Island | Ferrol: {open-sea: 3738}
  Bonny Island | Fos Cavaou: {open-sea: 4086}
  Bonny Island | Fos Tonkin: {open-sea: 4089}
  Bonny Island | Fujian: {open-sea: 9760}
  Bonny Island | Futtsu: {open-sea: 10922}
  Bonny Island | Gladstone: {open-sea: 9724}
  Bonny Island | Guanabara: {open-sea: 3658}
  Bonny Island | Guangdong: {open-sea: 9485}
  Bonny Island | Gwangyang: {open-sea: 10522}
  Bonny Island | Hainan: {open-sea: 9299}
  Bonny Island | Hazira: {open-sea: 7266}
  Bonny Island | Hibiki: {open-sea: 10597}
  Bonny Island | Higashi-Ogishima: {open-sea: 10941}
  Bonny Island | Himeji: {open-sea: 10767}
  Bonny Island | Hitachi: {open-sea: 11029}
  Bonny Island | Huelva: {open-sea: 3397}
  Bonny Island | Incheon: {open-sea: 10587}
  Bonny Island | Isle of Grain: {open-sea: 4394}
  Bonny Island | Jebel Ali: {open-sea: 7397}
  Bonny Island | Joetsu: {open-sea: 11062}
  Bonny Island | Jurong Island: {open-sea: 8180}
  Bonny Island | Kawagoe: {open-sea: 10838}
  Bonny Island | Kochi: {open-sea: 7019}
  Bonny Island | Lampung: {open-sea: 7693}
  Bonny Island | Malacca: {open-sea: 8100}
  Bonny Island | Manzanillo: {open-sea: 10272, panama: 7249}
  Bonny Island | Map Ta Phut: {open-sea: 8906}
  Bonny Island | Marmara: {open-sea: 5132}
  Bonny Island | Mejillones: {open-sea: 7363}
  Bonny Island | Milford Haven: {open-sea: 4209}
  Bonny Island | Mina Al Ahmadi: {open-sea: 7772}
  Bonny Island | Mizushima: {open-sea: 10717}
  Bonny Island | Montoir: {open-sea: 4068}
  Bonny Island | Naoetsu: {open-sea: 11062}
  Bonny Island | Negishi: {open-sea: 10928}
  Bonny Island | Niigata: {open-sea: 11093}
  Bonny Island | Ningbo: {open-sea: 10099}
  Bonny Island | North West Shelf: {open-sea: 7741}
  Bonny Island | Nusantara: {open-sea: 7720}
  Bonny Island | OLT Toscana: {open-sea: 4272}
  Bonny Island | Ogishima: {open-sea: 10931}
  Bonny Island | Oita: {open-sea: 10612}
  Bonny Island | Panigaglia: {open-sea: 4275}
  Bonny Island | Pecem: {open-sea: 3057}
  Bonny Island | Point Fortin: {open-sea: 4348}
  Bonny Island | Port Moresby: {open-sea: 9747}
  Bonny Island | Punta Europa: {open-sea: 161}
  Bonny Island | Pyeongtaek: {open-sea: 10593}
  Bonny Island | Qasim: {open-sea: 7322}
  Bonny Island | Qingdao: {open-sea: 10484}
  Bonny Island | Quintero: {open-sea: 6759}
  Bonny Island | Ras Laffan: {open-sea: 7559}
  Bonny Island | Revithoussa: {open-sea: 4812}
  Bonny Island | Rotterdam: {open-sea: 4455}
  Bonny Island | Rovigo: {open-sea: 5063}
  Bonny Island | Rudong: {open-sea: 10299}
  Bonny Island | Sabine Pass: {open-sea: 6271}
  Bonny Island | Sagunto: {open-sea: 3796}
  Bonny Island | Sakai: {open-sea: 10776}
  Bonny Island | Sakaide: {open-sea: 10735}
  Bonny Island | Sakhalin: {open-sea: 11539}
  Bonny Island | Salvador: {open-sea: 3128}
  Bonny Island | Samcheok: {open-sea: 10790}
  Bonny Island | Senboku: {open-sea: 10777}
  Bonny Island | Shanghai: {open-sea: 10174}
  Bonny Island | Sines: {open-sea: 3424}
  Bonny Island | Snøhvit: {open-sea: 5709}
  Bonny Island | Sodegaura: {open-sea: 10943}
  Bonny Island | Sodeshi: {open-sea: 10877}
  Bonny Island | South Hook: {open-sea: 4205}
  Bonny Island | Soyo: {open-sea: 776}
  Bonny Island | Taichung: {open-sea: 9759}
  Bonny Island | Taipei: {open-sea: 9824}
  Bonny Island | Tangguh: {open-sea: 9207}
  Bonny Island | Tangshan: {open-sea: 10754}
  Bonny Island | Teesside: {open-sea: 4629}
  Bonny Island | Tianjin: {open-sea: 10791}
  Bonny Island | Tobata: {open-sea: 10602}
  Bonny Island | Tokyo Bay: {open-sea: 10940}
  Bonny Island | Tomakomai: {open-sea: 11307}
  Bonny Island | Tongyeong: {open-sea: 10565}
  Bonny Island | Yanai: {open-sea: 10631}
  Bonny Island | Yokkaichi: {open-sea: 10840}
  Bonny Island | Yung An: {open-sea: 9660}
  Bonny Island | Zeebrugge: {open-sea: 4424}
  Bonny Island | Zhuhai: {open-sea: 9497}
  Bontang | Cartagena: {open-sea: 11456, suez: 7949}
  Bontang | Chita: {open-sea: 2637}
  Bontang | Chita-Midorihama: {open-sea: 2638}
  Bontang | Costa Azul: {open-sea: 7282}
  Bontang | Dabhol: {open-sea: 3782}
  Bontang | Dahej: {open-sea: 3838}
  Bontang | Dalian: {open-sea: 2508}
  Bontang | Das Island: {open-sea: 4832}
  Bontang | Dongguan: {open-sea: 1590}
  Bontang | Dragon: {open-sea: 12032, suez: 9283}
  Bontang | Escobar: {open-sea: 9705}
  Bontang | Ferrol: {open-sea: 11562, suez: 8801}
  Bontang | Fos Cavaou: {open-sea: 11910, suez: 7790}
  Bontang | Fos Tonkin: {open-sea: 11913, suez: 7793}
  Bontang | Fujian: {open-sea: 1640}
  Bontang | Futtsu: {open-sea: 2635}
  Bontang | Gladstone: {open-sea: 2855}
  Bontang | Guanabara: {open-sea: 9357}
  Bontang | Guangdong: {open-sea: 1570}
  Bontang | Gwangyang: {open-sea: 2390}
  Bontang | Hainan: {open-sea: 1766}
  Bontang | Hazira: {open-sea: 3799}
  Bontang | Hibiki: {open-sea: 2465}
  Bontang | Higashi-Ogishima: {open-sea: 2655}
  Bontang | Himeji: {open-sea: 2569}
  Bontang | Hitachi: {open-sea: 2737}
  Bontang | Huelva: {open-sea: 11221, suez: 8264}
  Bontang | Incheon: {open-sea: 2455}
  Bontang | Isle of Grain: {open-sea: 12219, suez: 9468}
  Bontang | Jebel Ali: {open-sea: 4705}
  Bontang | Joetsu: {open-sea: 2930}
  Bontang | Jurong Island: {open-sea: 1199}
  Bontang | Kawagoe: {open-sea: 2639}
  Bontang | Kochi: {open-sea: 3145}
  Bontang | Lampung: {open-sea: 996}
  Bontang | Malacca: {open-sea: 1338}
  Bontang | Manzanillo: {open-sea: 8421}
  Bontang | Map Ta Phut: {open-sea: 1868}
  Bontang | Marmara: {open-sea: 12956, suez: 6981}
  Bontang | Mejillones: {open-sea: 10358}
  Bontang | Milford Haven: {open-sea: 12033, suez: 9284}
  Bontang | Mina Al Ahmadi: {open-sea: 5080}
  Bontang | Mizushima: {open-sea: 2519}
  Bontang | Montoir: {open-sea: 11893, suez: 9132}
  Bontang | Naoetsu: {open-sea: 2930}
  Bontang | Negishi: {open-sea: 2641}
  Bontang | Niigata: {open-sea: 2961}
  Bontang | Ningbo: {open-sea: 1967}
  Bontang | North West Shelf: {open-sea: 1313}
  Bontang | Nusantara: {open-sea: 934}
  Bontang | OLT Toscana: {open-sea: 12096, suez: 7612}
  Bontang | Ogishima: {open-sea: 2645}
  Bontang | Oita: {open-sea: 2414}
  Bontang | Panigaglia: {open-sea: 12100, suez: 7647}
  Bontang | Pecem: {open-sea: 9782}
  Bontang | Point Fortin: {open-sea: 11428, panama: 11195}
  Bontang | Port Moresby: {open-sea: 2141}
  Bontang | Punta Europa: {open-sea: 8568}
  Bontang | Pyeongtaek: {open-sea: 2461}
  Bontang | Qasim: {open-sea: 4201}
  Bontang | Qingdao: {open-sea: 2352}
  Bontang | Quintero: {open-sea: 9754}
  Bontang | Ras Laffan: {open-sea: 4867}
  Bontang | Revithoussa: {open-sea: 12636, suez: 6844}
  Bontang | Rotterdam: {open-sea: 12279, suez: 9529}
  Bontang | Rovigo: {open-sea: 12887, suez: 7527}
  Bontang | Rudong: {open-sea: 2167}
  Bontang | Sabine Pass: {open-sea: 13522, suez: 12863, panama: 11467}
  Bontang | Sagunto: {open-sea: 11621, suez: 7902}
  Bontang | Sakai: {open-sea: 2578}
  Bontang | Sakaide: {open-sea: 2537}
  Bontang | Sakhalin: {open-sea: 3407}
  Bontang | Salvador: {open-sea: 9516}
  Bontang | Samcheok: {open-sea: 2658}
  Bontang | Senboku: {open-sea: 2578}
  Bontang | Shanghai: {open-sea: 2041}
  Bontang | Sines: {open-sea: 11248, suez: 8421}
  Bontang | Snøhvit: {open-sea: 13533, suez: 10795}
  Bontang | Sodegaura: {open-sea: 2656}
  Bontang | Sodeshi: {open-sea: 2633}
  Bontang | South Hook: {open-sea: 12029, suez: 9280}
  Bontang | Soyo: {open-sea: 7945}
  Bontang | Taichung: {open-sea: 1572}
  Bontang | Taipei: {open-sea: 1655}
  Bontang | Tangguh: {open-sea: 1222}
  Bontang | Tangshan: {open-sea: 2622}
  Bontang | Teesside: {open-sea: 12453, suez: 9702}
  Bontang | Tianjin: {open-sea: 2659}
  Bontang | Tobata: {open-sea: 2463}
  Bontang | Tokyo Bay: {open-sea: 2653}
  Bontang | Tomakomai: {open-sea: 3120}
  Bontang | Tongyeong: {open-sea: 2432}
  Bontang | Yanai: {open-sea: 2433}
  Bontang | Yokkaichi: {open-sea: 2640}
  Bontang | Yung An: {open-sea: 1473}
  Bontang | Zeebrugge: {open-sea: 12248, suez: 9497}
  Bontang | Zhuhai: {open-sea: 1582}
  Cartagena | Das Island: {open-sea: 10369, suez: 4830}
  Cartagena | Gladstone: {open-sea: 12569, suez: 10204}
  Cartagena | Huelva: {open-sea: 360}
  Cartagena | Jurong Island: {open-sea: 11025, suez: 6781}
  Cartagena | North West Shelf: {open-sea: 10586, suez: 8096}
  Cartagena | Point Fortin: {open-sea: 3736}
  Cartagena | Port Moresby: {open-sea: 12592, suez: 9490}
  Cartagena | Punta Europa: {open-sea: 3757}
  Cartagena | Ras Laffan: {open-sea: 10404, suez: 4865}
  Cartagena | Rotterdam: {open-sea: 1625}
  Cartagena | Sabine Pass: {open-sea: 4959}
  Cartagena | Sagunto: {open-sea: 185}
  Cartagena | Sakhalin: {open-sea: 14384, suez: 10308, panama: 12060}
  Cartagena | Snøhvit: {open-sea: 2891}
  Cartagena | Soyo: {open-sea: 4050}
  Cartagena | Tangguh: {open-sea: 12051, suez: 8740}
  Cartagena | Zeebrugge: {open-sea: 1593}
  Chita | Das Island: {open-sea: 6489}
  Chita | Gladstone: {open-sea: 3908}
  Chita | Huelva: {open-sea: 13447, suez: 9942, panama: 12318}
  Chita | Jurong Island: {open-sea: 2856}
  Chita | North West Shelf: {open-sea: 3855}
  Chita | Point Fortin: {open-sea: 13654, suez: 13318, panama: 9194}
  Chita | Port Moresby: {open-sea: 3533}
  Chita | Punta Europa: {open-sea: 10794}
  Chita | Ras Laffan: {open-sea: 6524}
  Chita | Rotterdam: {open-sea: 14505, suez: 11207, panama: 12799}
  Chita | Sabine Pass: {open-sea: 15747, suez: 14541, panama: 9467}
  Chita | Sagunto: {open-sea: 13846, suez: 9580, panama: 12750}
  Chita | Sakhalin: {open-sea: 1096}
  Chita | Snøhvit: {open-sea: 15759, suez: 12473, panama: 13403}
  Chita | Soyo: {open-sea: 10171}
  Chita | Tangguh: {open-sea: 2631}
  Chita | Zeebrugge: {open-sea: 14474, suez: 11175, panama: 12768}
  Chita-Midorihama | Das Island: {open-sea: 6489}
  Chita-Midorihama | Gladstone: {open-sea: 3909}
  Chita-Midorihama | Huelva: {open-sea: 13447, suez: 9943, panama: 12318}
  Chita-Midorihama | Jurong Island: {open-sea: 2857}
  Chita-Midorihama | North West Shelf: {open-sea: 3855}
  Chita-Midorihama | Point Fortin: {open-sea: 13654, suez: 13318, panama: 9195}
  Chita-Midorihama | Port Moresby: {open-sea: 3533}
  Chita-Midorihama | Punta Europa: {open-sea: 10794}
  Chita-Midorihama | Ras Laffan: {open-sea: 6524}
  Chita-Midorihama | Rotterdam: {open-sea: 14505, suez: 11207, panama: 12800}
  Chita-Midorihama | Sabine Pass: {open-sea: 15748, suez: 14541, panama: 9467}
  Chita-Midorihama | Sagunto: {open-sea: 13847, suez: 9580, panama: 12751}
  Chita-Midorihama | Sakhalin: {open-sea: 1096}
  Chita-Midorihama | Snøhvit: {open-sea: 15759, suez: 12474, panama: 13404}
  Chita-Midorihama | Soyo: {open-sea: 10171}
  Chita-Midorihama | Tangguh: {open-sea: 2631}
  Chita-Midorihama | Zeebrugge: {open-sea: 14474, suez: 11176, panama: 12768}
  Costa Azul | Das Island: {open-sea: 11549}
  Costa Azul | Gladstone: {open-sea: 6600}
  Costa Azul | Huelva: {open-sea: 12338, panama: 7298}
  Costa Azul | Jurong Island: {open-sea: 7916}
  Costa Azul | North West Shelf: {open-sea: 8399}
  Costa Azul | Point Fortin: {open-sea: 11313, panama: 4175}
  Costa Azul | Port Moresby: {open-sea: 6459}
  Costa Azul | Punta Europa: {open-sea: 11304, panama: 8547}
  Costa Azul | Ras Laffan: {open-sea: 11584}
  Costa Azul | Rotterdam: {open-sea: 13334, panama: 7780}
  Costa Azul | Sabine Pass: {open-sea: 13407, panama: 4447}
  Costa Azul | Sagunto: {open-sea: 12737, panama: 7731}
  Costa Azul | Sakhalin: {open-sea: 4660}
  Costa Azul | Snøhvit: {open-sea: 14580, panama: 8383}
  Costa Azul | Soyo: {open-sea: 11047, panama: 8837}
  Costa Azul | Tangguh: {open-sea: 7096}
  Costa Azul | Zeebrugge: {open-sea: 13303, panama: 7748}
  Dabhol | Das Island: {open-sea: 1402}
  Dabhol | Gladstone: {open-sea: 6072}
  Dabhol | Huelva: {open-sea: 9860, suez: 5185}
  Dabhol | Jurong Island: {open-sea: 2593}
  Dabhol | North West Shelf: {open-sea: 3964}
  Dabhol | Point Fortin: {open-sea: 10067, suez: 8561}
  Dabhol | Port Moresby: {open-sea: 5358}
  Dabhol | Punta Europa: {open-sea: 7207}
  Dabhol | Ras Laffan: {open-sea: 1437}
  Dabhol | Rotterdam: {open-sea: 10918, suez: 6450}
  Dabhol | Sabine Pass: {open-sea: 12160, suez: 9784}
  Dabhol | Sagunto: {open-sea: 10259, suez: 4823}
  Dabhol | Sakhalin: {open-sea: 6119}
  Dabhol | Snøhvit: {open-sea: 12172, suez: 7716}
  Dabhol | Soyo: {open-sea: 6584}
  Dabhol | Tangguh: {open-sea: 4599}
  Dabhol | Zeebrugge: {open-sea: 10886, suez: 6419}
  Dahej | Das Island: {open-sea: 1303}
  Dahej | Gladstone: {open-sea: 6128}
  Dahej | Huelva: {open-sea: 9916, suez: 5164}
  Dahej | Jurong Island: {open-sea: 2649}
  Dahej | North West Shelf: {open-sea: 4020}
  Dahej | Point Fortin: {open-sea: 10123, suez: 8540}
  Dahej | Port Moresby: {open-sea: 5414}
  Dahej | Punta Europa: {open-sea: 7263}
  Dahej | Ras Laffan: {open-sea: 1338}
  Dahej | Rotterdam: {open-sea: 10974, suez: 6429}
  Dahej | Sabine Pass: {open-sea: 12216, suez: 9763}
  Dahej | Sagunto: {open-sea: 10315, suez: 4802}
  Dahej | Sakhalin: {open-sea: 6176}
  Dahej | Snøhvit: {open-sea: 12228, suez: 7695}
  Dahej | Soyo: {open-sea: 6640}
  Dahej | Tangguh: {open-sea: 4655}
  Dahej | Zeebrugge: {open-sea: 10943, suez: 6398}
  Dalian | Das Island: {open-sea: 6271}
  Dalian | Gladstone: {open-sea: 4429}
  Dalian | Huelva: {open-sea: 13250, suez: 9724, panama: 13094}
  Dalian | Jurong Island: {open-sea: 2638}
  Dalian | North West Shelf: {open-sea: 3725}
  Dalian | Point Fortin: {open-sea: 13457, suez: 13100, panama: 9971}
  Dalian | Port Moresby: {open-sea: 3862}
  Dalian | Punta Europa: {open-sea: 10597}
  Dalian | Ras Laffan: {open-sea: 6306}
  Dalian | Rotterdam: {open-sea: 14308, suez: 10989, panama: 13576}
  Dalian | Sabine Pass: {open-sea: 15551, suez: 14322, panama: 10243}
  Dalian | Sagunto: {open-sea: 13650, suez: 9362, panama: 13527}
  Dalian | Sakhalin: {open-sea: 1542}
  Dalian | Snøhvit: {open-sea: 15562, suez: 12255, panama: 14179}
  Dalian | Soyo: {open-sea: 9974}
  Dalian | Tangguh: {open-sea: 2811}
  Dalian | Zeebrugge: {open-sea: 14277, suez: 10957, panama: 13544}
  Das Island | Dongguan: {open-sea: 5121}
  Das Island | Dragon: {open-sea: 10945, suez: 6163}
  Das Island | Escobar: {open-sea: 8752}
  Das Island | Ferrol: {open-sea: 10475, suez: 5682}
  Das Island | Fos Cavaou: {open-sea: 10823, suez: 4671}
  Das Island | Fos Tonkin: {open-sea: 10826, suez: 4674}
  Das Island | Fujian: {open-sea: 5391}
  Das Island | Futtsu: {open-sea: 6580}
  Das Island | Gladstone: {open-sea: 7122}
  Das Island | Guanabara: {open-sea: 8270}
  Das Island | Guangdong: {open-sea: 5101}
  Das Island | Gwangyang: {open-sea: 6152}
  Das Island | Hainan: {open-sea: 4906}
  Das Island | Hazira: {open-sea: 1319}
  Das Island | Hibiki: {open-sea: 6228}
  Das Island | Higashi-Ogishima: {open-sea: 6600}
  Das Island | Himeji: {open-sea: 6420}
  Das Island | Hitachi: {open-sea: 6687}
  Das Island | Huelva: {open-sea: 10134, suez: 5145}
  Das Island | Incheon: {open-sea: 6218}
  Das Island | Isle of Grain: {open-sea: 11131, suez: 6348}
  Das Island | Jebel Ali: {open-sea: 205}
  Das Island | Joetsu: {open-sea: 6693}
  Das Island | Jurong Island: {open-sea: 3643}
  Das Island | Kawagoe: {open-sea: 6490}
  Das Island | Kochi: {open-sea: 1808}
  Das Island | Lampung: {open-sea: 3949}
  Das Island | Malacca: {open-sea: 3554}
  Das Island | Manzanillo: {open-sea: 12711}
  Das Island | Map Ta Phut: {open-sea: 4413}
  Das Island | Marmara: {open-sea: 11869, suez: 3861}
  Das Island | Mejillones: {open-sea: 10951}
  Das Island | Milford Haven: {open-sea: 10946, suez: 6164}
  Das Island | Mina Al Ahmadi: {open-sea: 380}
  Das Island | Mizushima: {open-sea: 6370}
  Das Island | Montoir: {open-sea: 10806, suez: 6013}
  Das Island | Naoetsu: {open-sea: 6693}
  Das Island | Negishi: {open-sea: 6586}
  Das Island | Niigata: {open-sea: 6724}
  Das Island | Ningbo: {open-sea: 5730}
  Das Island | North West Shelf: {open-sea: 5014}
  Das Island | Nusantara: {open-sea: 3976}
  Das Island | OLT Toscana: {open-sea: 11009, suez: 4492}
  Das Island | Ogishima: {open-sea: 6590}
  Das Island | Oita: {open-sea: 6264}
  Das Island | Panigaglia: {open-sea: 11013, suez: 4527}
  Das Island | Pecem: {open-sea: 8695, suez: 8221}
  Das Island | Point Fortin: {open-sea: 10341, suez: 8520}
  Das Island | Port Moresby: {open-sea: 6408}
  Das Island | Punta Europa: {open-sea: 7481}
  Das Island | Pyeongtaek: {open-sea: 6224}
  Das Island | Qasim: {open-sea: 907}
  Das Island | Qingdao: {open-sea: 6114}
  Das Island | Quintero: {open-sea: 10348}
  Das Island | Ras Laffan: {open-sea: 143}
  Das Island | Revithoussa: {open-sea: 11549, suez: 3725}
  Das Island | Rotterdam: {open-sea: 11192, suez: 6409}
  Das Island | Rovigo: {open-sea: 11800, suez: 4408}
  Das Island | Rudong: {open-sea: 5930}
  Das Island | Sabine Pass: {open-sea: 12435, suez: 9743}
  Das Island | Sagunto: {open-sea: 10534, suez: 4782}
  Das Island | Sakai: {open-sea: 6429}
  Das Island | Sakaide: {open-sea: 6387}
  Das Island | Sakhalin: {open-sea: 7169}
  Das Island | Salvador: {open-sea: 8429}
  Das Island | Samcheok: {open-sea: 6420}
  Das Island | Senboku: {open-sea: 6429}
  Das Island | Shanghai: {open-sea: 5804}
  Das Island | Sines: {open-sea: 10161, suez: 5302}
  Das Island | Snøhvit: {open-sea: 12446, suez: 7676}
  Das Island | Sodegaura: {open-sea: 6601}
  Das Island | Sodeshi: {open-sea: 6529}
  Das Island | South Hook: {open-sea: 10942, suez: 6160}
  Das Island | Soyo: {open-sea: 6858}
  Das Island | Taichung: {open-sea: 5410}
  Das Island | Taipei: {open-sea: 5455}
  Das Island | Tangguh: {open-sea: 5649}
  Das Island | Tangshan: {open-sea: 6385}
  Das Island | Teesside: {open-sea: 11366, suez: 6583}
  Das Island | Tianjin: {open-sea: 6422}
  Das Island | Tobata: {open-sea: 6232}
  Das Island | Tokyo Bay: {open-sea: 6598}
  Das Island | Tomakomai: {open-sea: 6938}
  Das Island | Tongyeong: {open-sea: 6195}
  Das Island | Yanai: {open-sea: 6283}
  Das Island | Yokkaichi: {open-sea: 6492}
  Das Island | Yung An: {open-sea: 5318}
  Das Island | Zeebrugge: {open-sea: 11161, suez: 6378}
  Das Island | Zhuhai: {open-sea: 5113}
  Dongguan | Gladstone: {open-sea: 3846}
  Dongguan | Huelva: {open-sea: 12115, suez: 8574}
  Dongguan | Jurong Island: {open-sea: 1488}
  Dongguan | North West Shelf: {open-sea: 2807}
  Dongguan | Point Fortin: {open-sea: 12322, suez: 11950, panama: 10663}
  Dongguan | Port Moresby: {open-sea: 3132}
  Dongguan | Punta Europa: {open-sea: 9462}
  Dongguan | Ras Laffan: {open-sea: 5156}
  Dongguan | Rotterdam: {open-sea: 13173, suez: 9839}
  Dongguan | Sabine Pass: {open-sea: 14415, suez: 13172, panama: 10935}
  Dongguan | Sagunto: {open-sea: 12514, suez: 8212}
  Dongguan | Sakhalin: {open-sea: 2255}
  Dongguan | Snøhvit: {open-sea: 14427, suez: 11105}
  Dongguan | Soyo: {open-sea: 8839}
  Dongguan | Tangguh: {open-sea: 2081}
  Dongguan | Zeebrugge: {open-sea: 13142, suez: 9807}
  Dragon | Gladstone: {open-sea: 13145, suez: 11538, panama: 12594}
  Dragon | Huelva: {open-sea: 1075}
  Dragon | Jurong Island: {open-sea: 11601, suez: 8114}
  Dragon | North West Shelf: {open-sea: 11162, suez: 9429}
  Dragon | Point Fortin: {open-sea: 3852}
  Dragon | Port Moresby: {open-sea: 13168, suez: 10824, panama: 12776}
  Dragon | Punta Europa: {open-sea: 4333}
  Dragon | Ras Laffan: {open-sea: 10980, suez: 6198}
  Dragon | Rotterdam: {open-sea: 528}
  Dragon | Sabine Pass: {open-sea: 4686}
  Dragon | Sagunto: {open-sea: 1543}
  Dragon | Sakhalin: {open-sea: 14960, suez: 11641, panama: 11978}
  Dragon | Snøhvit: {open-sea: 1692}
  Dragon | Soyo: {open-sea: 4626}
  Dragon | Tangguh: {open-sea: 12627, suez: 10073}
  Dragon | Zeebrugge: {open-sea: 497}
  Escobar | Gladstone: {open-sea: 7980}
  Escobar | Huelva: {open-sea: 5391}
  Escobar | Jurong Island: {open-sea: 9274}
  Escobar | North West Shelf: {open-sea: 8580}
  Escobar | Point Fortin: {open-sea: 4367}
  Escobar | Port Moresby: {open-sea: 8827}
  Escobar | Punta Europa: {open-sea: 4720}
  Escobar | Ras Laffan: {open-sea: 8787}
  Escobar | Rotterdam: {open-sea: 6388}
  Escobar | Sabine Pass: {open-sea: 6460}
  Escobar | Sagunto: {open-sea: 5790}
  Escobar | Sakhalin: {open-sea: 11384}
  Escobar | Snøhvit: {open-sea: 7634}
  Escobar | Soyo: {open-sea: 4567}
  Escobar | Tangguh: {open-sea: 9836}
  Escobar | Zeebrugge: {open-sea: 6356}
  Ferrol | Gladstone: {open-sea: 12675, suez: 11056, panama: 12422}
  Ferrol | Huelva: {open-sea: 594}
  Ferrol | Jurong Island: {open-sea: 11131, suez: 7633}
  Ferrol | North West Shelf: {open-sea: 10692, suez: 8948}
  Ferrol | Point Fortin: {open-sea: 3541}
  Ferrol | Port Moresby: {open-sea: 12698, suez: 10342, panama: 12603}
  Ferrol | Punta Europa: {open-sea: 3863}
  Ferrol | Ras Laffan: {open-sea: 10510, suez: 5717}
  Ferrol | Rotterdam: {open-sea: 777}
  Ferrol | Sabine Pass: {open-sea: 4608}
  Ferrol | Sagunto: {open-sea: 1062}
  Ferrol | Sakhalin: {open-sea: 14490, suez: 11160, panama: 11806}
  Ferrol | Snøhvit: {open-sea: 2062}
  Ferrol | Soyo: {open-sea: 4156}
  Ferrol | Tangguh: {open-sea: 12157, suez: 9592}
  Ferrol | Zeebrugge: {open-sea: 746}
  Fos Cavaou | Gladstone: {open-sea: 13023, suez: 10045}
  Fos Cavaou | Huelva: {open-sea: 814}
  Fos Cavaou | Jurong Island: {open-sea: 11479, suez: 6622}
  Fos Cavaou | North West Shelf: {open-sea: 11040, suez: 7936}
  Fos Cavaou | Point Fortin: {open-sea: 4190}
  Fos Cavaou | Port Moresby: {open-sea: 13046, suez: 9331}
  Fos Cavaou | Punta Europa: {open-sea: 4211}
  Fos Cavaou | Ras Laffan: {open-sea: 10858, suez: 4706}
  Fos Cavaou | Rotterdam: {open-sea: 2079}
  Fos Cavaou | Sabine Pass: {open-sea: 5413}
  Fos Cavaou | Sagunto: {open-sea: 341}
  Fos Cavaou | Sakhalin: {open-sea: 14838, suez: 10148, panama: 12514}
  Fos Cavaou | Snøhvit: {open-sea: 3345}
  Fos Cavaou | Soyo: {open-sea: 4505}
  Fos Cavaou | Tangguh: {open-sea: 12505, suez: 8581}
  Fos Cavaou | Zeebrugge: {open-sea: 2047}
  Fos Tonkin | Gladstone: {open-sea: 13026, suez: 10048}
  Fos Tonkin | Huelva: {open-sea: 817}
  Fos Tonkin | Jurong Island: {open-sea: 11483, suez: 6625}
  Fos Tonkin | North West Shelf: {open-sea: 11043, suez: 7940}
  Fos Tonkin | Point Fortin: {open-sea: 4193}
  Fos Tonkin | Port Moresby: {open-sea: 13049, suez: 9334}
  Fos Tonkin | Punta Europa: {open-sea: 4215}
  Fos Tonkin | Ras Laffan: {open-sea: 10861, suez: 4709}
  Fos Tonkin | Rotterdam: {open-sea: 2082}
  Fos Tonkin | Sabine Pass: {open-sea: 5416}
  Fos Tonkin | Sagunto: {open-sea: 344}
  Fos Tonkin | Sakhalin: {open-sea: 14841, suez: 10152, panama: 12517}
  Fos Tonkin | Snøhvit: {open-sea: 3348}
  Fos Tonkin | Soyo: {open-sea: 4508}
  Fos Tonkin | Tangguh: {open-sea: 12509, suez: 8584}
  Fos Tonkin | Zeebrugge: {open-sea: 2051}
  Fujian | Gladstone: {open-sea: 3896}
  Fujian | Huelva: {open-sea: 12371, suez: 8844}
  Fujian | Jurong Island: {open-sea: 1758}
  Fujian | North West Shelf: {open-sea: 2858}
  Fujian | Point Fortin: {open-sea: 12578, suez: 12220, panama: 10265}
  Fujian | Port Moresby: {open-sea: 3182}
  Fujian | Punta Europa: {open-sea: 9718}
  Fujian | Ras Laffan: {open-sea: 5426}
  Fujian | Rotterdam: {open-sea: 13429, suez: 10109}
  Fujian | Sabine Pass: {open-sea: 14671, suez: 13443, panama: 10538}
  Fujian | Sagunto: {open-sea: 12770, suez: 8482}
  Fujian | Sakhalin: {open-sea: 1857}
  Fujian | Snøhvit: {open-sea: 14682, suez: 11375, panama: 14474}
  Fujian | Soyo: {open-sea: 9094}
  Fujian | Tangguh: {open-sea: 2131}
  Fujian | Zeebrugge: {open-sea: 13397, suez: 10077}
  Futtsu | Gladstone: {open-sea: 3782}
  Futtsu | Huelva: {open-sea: 13532, suez: 10033, panama: 12165}
  Futtsu | Jurong Island: {open-sea: 2947}
  Futtsu | North West Shelf: {open-sea: 3853}
  Futtsu | Point Fortin: {open-sea: 13739, suez: 13409, panama: 9041}
  Futtsu | Port Moresby: {open-sea: 3407}
  Futtsu | Punta Europa: {open-sea: 10879}
  Futtsu | Ras Laffan: {open-sea: 6615}
  Futtsu | Rotterdam: {open-sea: 14590, suez: 11298, panama: 12646}
  Futtsu | Sabine Pass: {open-sea: 15832, suez: 14632, panama: 9314}
  Futtsu | Sagunto: {open-sea: 13931, suez: 9671, panama: 12597}
  Futtsu | Sakhalin: {open-sea: 943}
  Futtsu | Snøhvit: {open-sea: 15844, suez: 12564, panama: 13250}
  Futtsu | Soyo: {open-sea: 10256}
  Futtsu | Tangguh: {open-sea: 2577}
  Futtsu | Zeebrugge: {open-sea: 14559, suez: 11267, panama: 12615}
  Gladstone | Guanabara: {open-sea: 8744}
  Gladstone | Guangdong: {open-sea: 3826}
  Gladstone | Gwangyang: {open-sea: 4058}
  Gladstone | Hainan: {open-sea: 4090}
  Gladstone | Hazira: {open-sea: 6089}
  Gladstone | Hibiki: {open-sea: 3954}
  Gladstone | Higashi-Ogishima: {open-sea: 3802}
  Gladstone | Himeji: {open-sea: 3917}
  Gladstone | Hitachi: {open-sea: 3882}
  Gladstone | Huelva: {open-sea: 12334, suez: 10519}
  Gladstone | Incheon: {open-sea: 4291}
  Gladstone | Isle of Grain: {open-sea: 13332, suez: 11723, panama: 12829}
  Gladstone | Jebel Ali: {open-sea: 6994}
  Gladstone | Joetsu: {open-sea: 4456}
  Gladstone | Jurong Island: {open-sea: 3551}
  Gladstone | Kawagoe: {open-sea: 3910}
  Gladstone | Kochi: {open-sea: 5435}
  Gladstone | Lampung: {open-sea: 3308}
  Gladstone | Malacca: {open-sea: 3690}
  Gladstone | Manzanillo: {open-sea: 7256}
  Gladstone | Map Ta Phut: {open-sea: 4219}
  Gladstone | Marmara: {open-sea: 14069, suez: 9236}
  Gladstone | Mejillones: {open-sea: 7660}
  Gladstone | Milford Haven: {open-sea: 13146, suez: 11539, panama: 12595}
  Gladstone | Mina Al Ahmadi: {open-sea: 7370}
  Gladstone | Mizushima: {open-sea: 3939}
  Gladstone | Montoir: {open-sea: 13006, suez: 11387, panama: 12667}
  Gladstone | Naoetsu: {open-sea: 4457}
  Gladstone | Negishi: {open-sea: 3788}
  Gladstone | Niigata: {open-sea: 4488}
  Gladstone | Ningbo: {open-sea: 3982}
  Gladstone | North West Shelf: {open-sea: 2778}
  Gladstone | Nusantara: {open-sea: 3246}
  Gladstone | OLT Toscana: {open-sea: 13209, suez: 9867}
  Gladstone | Ogishima: {open-sea: 3792}
  Gladstone | Oita: {open-sea: 3899}
  Gladstone | Panigaglia: {open-sea: 13213, suez: 9902}
  Gladstone | Pecem: {open-sea: 10128}
  Gladstone | Point Fortin: {open-sea: 11775, panama: 9285}
  Gladstone | Port Moresby: {open-sea: 1139}
  Gladstone | Punta Europa: {open-sea: 9681}
  Gladstone | Pyeongtaek: {open-sea: 4297}
  Gladstone | Qasim: {open-sea: 6491}
  Gladstone | Qingdao: {open-sea: 4273}
  Gladstone | Quintero: {open-sea: 7057}
  Gladstone | Ras Laffan: {open-sea: 7157}
  Gladstone | Revithoussa: {open-sea: 13749, suez: 9099}
  Gladstone | Rotterdam: {open-sea: 13392, suez: 11784, panama: 12890}
  Gladstone | Rovigo: {open-sea: 14000, suez: 9782}
  Gladstone | Rudong: {open-sea: 4088}
  Gladstone | Sabine Pass: {open-sea: 13868, panama: 9557}
  Gladstone | Sagunto: {open-sea: 12734, suez: 10157}
  Gladstone | Sakai: {open-sea: 3903}
  Gladstone | Sakaide: {open-sea: 3919}
  Gladstone | Sakhalin: {open-sea: 4498}
  Gladstone | Salvador: {open-sea: 9323}
  Gladstone | Samcheok: {open-sea: 4261}
  Gladstone | Senboku: {open-sea: 3904}
  Gladstone | Shanghai: {open-sea: 3995}
  Gladstone | Sines: {open-sea: 12361, suez: 10677, panama: 12298}
  Gladstone | Snøhvit: {open-sea: 14646, suez: 13050, panama: 13494}
  Gladstone | Sodegaura: {open-sea: 3803}
  Gladstone | Sodeshi: {open-sea: 3813}
  Gladstone | South Hook: {open-sea: 13142, suez: 11535, panama: 12591}
  Gladstone | Soyo: {open-sea: 9058}
  Gladstone | Taichung: {open-sea: 3828}
  Gladstone | Taipei: {open-sea: 3883}
  Gladstone | Tangguh: {open-sea: 1983}
  Gladstone | Tangshan: {open-sea: 4543}
  Gladstone | Teesside: {open-sea: 13566, suez: 11958, panama: 13014}
  Gladstone | Tianjin: {open-sea: 4580}
  Gladstone | Tobata: {open-sea: 3948}
  Gladstone | Tokyo Bay: {open-sea: 3800}
  Gladstone | Tomakomai: {open-sea: 4265}
  Gladstone | Tongyeong: {open-sea: 4051}
  Gladstone | Yanai: {open-sea: 3918}
  Gladstone | Yokkaichi: {open-sea: 3911}
  Gladstone | Yung An: {open-sea: 3729}
  Gladstone | Zeebrugge: {open-sea: 13361, suez: 11752, panama: 12859}
  Gladstone | Zhuhai: {open-sea: 3838}
  Guanabara | Huelva: {open-sea: 4305}
  Guanabara | Jurong Island: {open-sea: 8927}
  Guanabara | North West Shelf: {open-sea: 8488}
  Guanabara | Point Fortin: {open-sea: 3281}
  Guanabara | Port Moresby: {open-sea: 9591}
  Guanabara | Punta Europa: {open-sea: 3783}
  Guanabara | Ras Laffan: {open-sea: 8305}
  Guanabara | Rotterdam: {open-sea: 5302}
  Guanabara | Sabine Pass: {open-sea: 5375}
  Guanabara | Sagunto: {open-sea: 4705}
  Guanabara | Sakhalin: {open-sea: 12148, panama: 11848}
  Guanabara | Snøhvit: {open-sea: 6548}
  Guanabara | Soyo: {open-sea: 3785}
  Guanabara | Tangguh: {open-sea: 9953}
  Guanabara | Zeebrugge: {open-sea: 5270}
  Guangdong | Huelva: {open-sea: 12095, suez: 8554}
  Guangdong | Jurong Island: {open-sea: 1468}
  Guangdong | North West Shelf: {open-sea: 2787}
  Guangdong | Point Fortin: {open-sea: 12302, suez: 11930, panama: 10564}
  Guangdong | Port Moresby: {open-sea: 3112}
  Guangdong | Punta Europa: {open-sea: 9442}
  Guangdong | Ras Laffan: {open-sea: 5136}
  Guangdong | Rotterdam: {open-sea: 13153, suez: 9819}
  Guangdong | Sabine Pass: {open-sea: 14396, suez: 13153, panama: 10837}
  Guangdong | Sagunto: {open-sea: 12494, suez: 8192}
  Guangdong | Sakhalin: {open-sea: 2156}
  Guangdong | Snøhvit: {open-sea: 14407, suez: 11085}
  Guangdong | Soyo: {open-sea: 8819}
  Guangdong | Tangguh: {open-sea: 2061}
  Guangdong | Zeebrugge: {open-sea: 13122, suez: 9787}
  Gwangyang | Huelva: {open-sea: 13132, suez: 9606, panama: 12641}
  Gwangyang | Jurong Island: {open-sea: 2520}
  Gwangyang | North West Shelf: {open-sea: 3607}
  Gwangyang | Point Fortin: {open-sea: 13339, suez: 12981, panama: 9518}
  Gwangyang | Port Moresby: {open-sea: 3609}
  Gwangyang | Punta Europa: {open-sea: 10479}
  Gwangyang | Ras Laffan: {open-sea: 6187}
  Gwangyang | Rotterdam: {open-sea: 14190, suez: 10870, panama: 13123}
  Gwangyang | Sabine Pass: {open-sea: 15432, suez: 14204, panama: 9790}
  Gwangyang | Sagunto: {open-sea: 13531, suez: 9243, panama: 13074}
  Gwangyang | Sakhalin: {open-sea: 1089}
  Gwangyang | Snøhvit: {open-sea: 15444, suez: 12136, panama: 13727}
  Gwangyang | Soyo: {open-sea: 9856}
  Gwangyang | Tangguh: {open-sea: 2558}
  Gwangyang | Zeebrugge: {open-sea: 14159, suez: 10839, panama: 13092}
  Hainan | Huelva: {open-sea: 11910, suez: 8359}
  Hainan | Jurong Island: {open-sea: 1273}
  Hainan | North West Shelf: {open-sea: 2770}
  Hainan | Point Fortin: {open-sea: 12117, suez: 11735, panama: 10907}
  Hainan | Port Moresby: {open-sea: 3376}
  Hainan | Punta Europa: {open-sea: 9257}
  Hainan | Ras Laffan: {open-sea: 4941}
  Hainan | Rotterdam: {open-sea: 12968, suez: 9624}
  Hainan | Sabine Pass: {open-sea: 14210, suez: 12958, panama: 11179}
  Hainan | Sagunto: {open-sea: 12309, suez: 7997}
  Hainan | Sakhalin: {open-sea: 2499}
  Hainan | Snøhvit: {open-sea: 14222, suez: 10890}
  Hainan | Soyo: {open-sea: 8634}
  Hainan | Tangguh: {open-sea: 2325}
  Hainan | Zeebrugge: {open-sea: 12936, suez: 9593}
  Hazira | Huelva: {open-sea: 9876, suez: 5181}
  Hazira | Jurong Island: {open-sea: 2609}
  Hazira | North West Shelf: {open-sea: 3980}
  Hazira | Point Fortin: {open-sea: 10084, suez: 8556}
  Hazira | Port Moresby: {open-sea: 5375}
  Hazira | Punta Europa: {open-sea: 7224}
  Hazira | Ras Laffan: {open-sea: 1354}
  Hazira | Rotterdam: {open-sea: 10935, suez: 6445}
  Hazira | Sabine Pass: {open-sea: 12177, suez: 9779}
  Hazira | Sagunto: {open-sea: 10276, suez: 4818}
  Hazira | Sakhalin: {open-sea: 6136}
  Hazira | Snøhvit: {open-sea: 12188, suez: 7712}
  Hazira | Soyo: {open-sea: 6600}
  Hazira | Tangguh: {open-sea: 4616}
  Hazira | Zeebrugge: {open-sea: 10903, suez: 6414}
  Hibiki | Huelva: {open-sea: 13207, suez: 9681, panama: 12561}
  Hibiki | Jurong Island: {open-sea: 2595}
  Hibiki | North West Shelf: {open-sea: 3682}
  Hibiki | Point Fortin: {open-sea: 13414, suez: 13056, panama: 9437}
  Hibiki | Port Moresby: {open-sea: 3543}
  Hibiki | Punta Europa: {open-sea: 10554}
  Hibiki | Ras Laffan: {open-sea: 6263}
  Hibiki | Rotterdam: {open-sea: 14265, suez: 10945, panama: 13043}
  Hibiki | Sabine Pass: {open-sea: 15508, suez: 14279, panama: 9710}
  Hibiki | Sagunto: {open-sea: 13606, suez: 9318, panama: 12993}
  Hibiki | Sakhalin: {open-sea: 1063}
  Hibiki | Snøhvit: {open-sea: 15519, suez: 12212, panama: 13646}
  Hibiki | Soyo: {open-sea: 9931}
  Hibiki | Tangguh: {open-sea: 2492}
  Hibiki | Zeebrugge: {open-sea: 14234, suez: 10914, panama: 13011}
  Higashi-Ogishima | Huelva: {open-sea: 13551, suez: 10053, panama: 12184}
  Higashi-Ogishima | Jurong Island: {open-sea: 2967}
  Higashi-Ogishima | North West Shelf: {open-sea: 3872}
  Higashi-Ogishima | Point Fortin: {open-sea: 13759, suez: 13428, panama: 9060}
  Higashi-Ogishima | Port Moresby: {open-sea: 3426}
  Higashi-Ogishima | Punta Europa: {open-sea: 10899}
  Higashi-Ogishima | Ras Laffan: {open-sea: 6635}
  Higashi-Ogishima | Rotterdam: {open-sea: 14609, suez: 11317, panama: 12666}
  Higashi-Ogishima | Sabine Pass: {open-sea: 15852, suez: 14651, panama: 9333}
  Higashi-Ogishima | Sagunto: {open-sea: 13951, suez: 9690, panama: 12616}
  Higashi-Ogishima | Sakhalin: {open-sea: 962}
  Higashi-Ogishima | Snøhvit: {open-sea: 15863, suez: 12584, panama: 13269}
  Higashi-Ogishima | Soyo: {open-sea: 10275}
  Higashi-Ogishima | Tangguh: {open-sea: 2597}
  Higashi-Ogishima | Zeebrugge: {open-sea: 14578, suez: 11286, panama: 12634}
  Himeji | Huelva: {open-sea: 13378, suez: 9873, panama: 12473}
  Himeji | Jurong Island: {open-sea: 2787}
  Himeji | North West Shelf: {open-sea: 3787}
  Himeji | Point Fortin: {open-sea: 13585, suez: 13249, panama: 9350}
  Himeji | Port Moresby: {open-sea: 3541}
  Himeji | Punta Europa: {open-sea: 10725}
  Himeji | Ras Laffan: {open-sea: 6455}
  Himeji | Rotterdam: {open-sea: 14436, suez: 11137, panama: 12955}
  Himeji | Sabine Pass: {open-sea: 15678, suez: 14471, panama: 9622}
  Himeji | Sagunto: {open-sea: 13777, suez: 9511, panama: 12906}
  Himeji | Sakhalin: {open-sea: 1251}
  Himeji | Snøhvit: {open-sea: 15690, suez: 12404, panama: 13559}
  Himeji | Soyo: {open-sea: 10101}
  Himeji | Tangguh: {open-sea: 2588}
  Himeji | Zeebrugge: {open-sea: 14404, suez: 11106, panama: 12923}
  Hitachi | Huelva: {open-sea: 13639, suez: 10140, panama: 12099}
  Hitachi | Jurong Island: {open-sea: 3054}
  Hitachi | North West Shelf: {open-sea: 3954}
  Hitachi | Point Fortin: {open-sea: 13846, suez: 13516, panama: 8976}
  Hitachi | Port Moresby: {open-sea: 3506}
  Hitachi | Punta Europa: {open-sea: 10986}
  Hitachi | Ras Laffan: {open-sea: 6722}
  Hitachi | Rotterdam: {open-sea: 14697, suez: 11405, panama: 12581}
  Hitachi | Sabine Pass: {open-sea: 15939, suez: 14739, panama: 9248}
  Hitachi | Sagunto: {open-sea: 14038, suez: 9778, panama: 12532}
  Hitachi | Sakhalin: {open-sea: 814}
  Hitachi | Snøhvit: {open-sea: 15951, suez: 12671, panama: 13185}
  Hitachi | Soyo: {open-sea: 10363}
  Hitachi | Tangguh: {open-sea: 2679}
  Hitachi | Zeebrugge: {open-sea: 14666, suez: 11373, panama: 12550}
  Huelva | Incheon: {open-sea: 13197, suez: 9671, panama: 12947}
  Huelva | Isle of Grain: {open-sea: 1261}
  Huelva | Jebel Ali: {open-sea: 10007, suez: 5017}
  Huelva | Joetsu: {open-sea: 13672, suez: 10146, panama: 12187}
  Huelva | Jurong Island: {open-sea: 10791, suez: 7096}
  Huelva | Kawagoe: {open-sea: 13448, suez: 9944, panama: 12319}
  Huelva | Kochi: {open-sea: 9629, suez: 5310}
  Huelva | Lampung: {open-sea: 10304, suez: 7346}
  Huelva | Malacca: {open-sea: 10710, suez: 7007}
  Huelva | Manzanillo: {open-sea: 11405, panama: 6126}
  Huelva | Map Ta Phut: {open-sea: 11517, suez: 7866}
  Huelva | Marmara: {open-sea: 1860}
  Huelva | Mejillones: {open-sea: 8496, panama: 6692}
  Huelva | Milford Haven: {open-sea: 1076}
  Huelva | Mina Al Ahmadi: {open-sea: 10382, suez: 5393}
  Huelva | Mizushima: {open-sea: 13328, suez: 9823, panama: 12496}
  Huelva | Montoir: {open-sea: 925}
  Huelva | Naoetsu: {open-sea: 13673, suez: 10146, panama: 12187}
  Huelva | Negishi: {open-sea: 13538, suez: 10039, panama: 12170}
  Huelva | Niigata: {open-sea: 13704, suez: 10177, panama: 12131}
  Huelva | Ningbo: {open-sea: 12709, suez: 9183}
  Huelva | North West Shelf: {open-sea: 10352, suez: 8411}
  Huelva | Nusantara: {open-sea: 10330, suez: 7373}
  Huelva | OLT Toscana: {open-sea: 1001}
  Huelva | Ogishima: {open-sea: 13541, suez: 10043, panama: 12174}
  Huelva | Oita: {open-sea: 13222, suez: 9717, panama: 12613}
  Huelva | Panigaglia: {open-sea: 1004}
  Huelva | Pecem: {open-sea: 3202}
  Huelva | Point Fortin: {open-sea: 3477}
  Huelva | Port Moresby: {open-sea: 12357, suez: 9805}
  Huelva | Punta Europa: {open-sea: 3523}
  Huelva | Pyeongtaek: {open-sea: 13203, suez: 9677, panama: 12953}
  Huelva | Qasim: {open-sea: 9932, suez: 4942}
  Huelva | Qingdao: {open-sea: 13094, suez: 9568, panama: 13050}
  Huelva | Quintero: {open-sea: 7893, panama: 7044}
  Huelva | Ras Laffan: {open-sea: 10169, suez: 5180}
  Huelva | Revithoussa: {open-sea: 1541}
  Huelva | Rotterdam: {open-sea: 1321}
  Huelva | Rovigo: {open-sea: 1791}
  Huelva | Rudong: {open-sea: 12909, suez: 9383}
  Huelva | Sabine Pass: {open-sea: 4666}
  Huelva | Sagunto: {open-sea: 525}
  Huelva | Sakai: {open-sea: 13386, suez: 9882, panama: 12460}
  Huelva | Sakaide: {open-sea: 13345, suez: 9840, panama: 12475}
  Huelva | Sakhalin: {open-sea: 14149, suez: 10623, panama: 11792}
  Huelva | Salvador: {open-sea: 3611}
  Huelva | Samcheok: {open-sea: 13400, suez: 9874, panama: 12500}
  Huelva | Senboku: {open-sea: 13387, suez: 9882, panama: 12460}
  Huelva | Shanghai: {open-sea: 12784, suez: 9258}
  Huelva | Sines: {open-sea: 214}
  Huelva | Snøhvit: {open-sea: 2588}
  Huelva | Sodegaura: {open-sea: 13553, suez: 10054, panama: 12186}
  Huelva | Sodeshi: {open-sea: 13487, suez: 9982, panama: 12222}
  Huelva | South Hook: {open-sea: 1073}
  Huelva | Soyo: {open-sea: 3816}
  Huelva | Taichung: {open-sea: 12369, suez: 8863}
  Huelva | Taipei: {open-sea: 12434, suez: 8908}
  Huelva | Tangguh: {open-sea: 11817, suez: 9055}
  Huelva | Tangshan: {open-sea: 13364, suez: 9838, panama: 13208}
  Huelva | Teesside: {open-sea: 1495}
  Huelva | Tianjin: {open-sea: 13401, suez: 9875, panama: 13245}
  Huelva | Tobata: {open-sea: 13212, suez: 9685, panama: 12565}
  Huelva | Tokyo Bay: {open-sea: 13550, suez: 10051, panama: 12182}
  Huelva | Tomakomai: {open-sea: 13917, suez: 10391, panama: 11848}
  Huelva | Tongyeong: {open-sea: 13175, suez: 9648, panama: 12599}
  Huelva | Yanai: {open-sea: 13241, suez: 9737, panama: 12593}
  Huelva | Yokkaichi: {open-sea: 13450, suez: 9945, panama: 12321}
  Huelva | Yung An: {open-sea: 12270, suez: 8771}
  Huelva | Zeebrugge: {open-sea: 1290}
  Huelva | Zhuhai: {open-sea: 12107, suez: 8566}
  Incheon | Jurong Island: {open-sea: 2585}
  Incheon | North West Shelf: {open-sea: 3672}
  Incheon | Point Fortin: {open-sea: 13404, suez: 13046, panama: 9824}
  Incheon | Port Moresby: {open-sea: 3809}
  Incheon | Punta Europa: {open-sea: 10544}
  Incheon | Ras Laffan: {open-sea: 6253}
  Incheon | Rotterdam: {open-sea: 14255, suez: 10935, panama: 13429}
  Incheon | Sabine Pass: {open-sea: 15498, suez: 14269, panama: 10096}
  Incheon | Sagunto: {open-sea: 13596, suez: 9308, panama: 13380}
  Incheon | Sakhalin: {open-sea: 1395}
  Incheon | Snøhvit: {open-sea: 15509, suez: 12202, panama: 14033}
  Incheon | Soyo: {open-sea: 9921}
  Incheon | Tangguh: {open-sea: 2758}
  Incheon | Zeebrugge: {open-sea: 14224, suez: 10904, panama: 13398}
  Isle of Grain | Jurong Island: {open-sea: 11788, suez: 8300}
  Isle of Grain | North West Shelf: {open-sea: 11349, suez: 9614}
  Isle of Grain | Point Fortin: {open-sea: 4049}
  Isle of Grain | Port Moresby: {open-sea: 13354, suez: 11009, panama: 13011}
  Isle of Grain | Punta Europa: {open-sea: 4520}
  Isle of Grain | Ras Laffan: {open-sea: 11166, suez: 6383}
  Isle of Grain | Rotterdam: {open-sea: 132}
  Isle of Grain | Sabine Pass: {open-sea: 4921}
  Isle of Grain | Sagunto: {open-sea: 1729}
  Isle of Grain | Sakhalin: {open-sea: 15146, suez: 11826, panama: 12213}
  Isle of Grain | Snøhvit: {open-sea: 1440}
  Isle of Grain | Soyo: {open-sea: 4813}
  Isle of Grain | Tangguh: {open-sea: 12814, suez: 10259}
  Isle of Grain | Zeebrugge: {open-sea: 122}
  Jebel Ali | Jurong Island: {open-sea: 3515}
  Jebel Ali | North West Shelf: {open-sea: 4886}
  Jebel Ali | Point Fortin: {open-sea: 10214, suez: 8393}
  Jebel Ali | Port Moresby: {open-sea: 6281}
  Jebel Ali | Punta Europa: {open-sea: 7354}
  Jebel Ali | Ras Laffan: {open-sea: 262}
  Jebel Ali | Rotterdam: {open-sea: 11065, suez: 6282}
  Jebel Ali | Sabine Pass: {open-sea: 12307, suez: 9616}
  Jebel Ali | Sagunto: {open-sea: 10406, suez: 4655}
  Jebel Ali | Sakhalin: {open-sea: 7042}
  Jebel Ali | Snøhvit: {open-sea: 12319, suez: 7548}
  Jebel Ali | Soyo: {open-sea: 6731}
  Jebel Ali | Tangguh: {open-sea: 5522}
  Jebel Ali | Zeebrugge: {open-sea: 11033, suez: 6250}
  Joetsu | Jurong Island: {open-sea: 3060}
  Joetsu | North West Shelf: {open-sea: 4147}
  Joetsu | Point Fortin: {open-sea: 13879, suez: 13522, panama: 9063}
  Joetsu | Port Moresby: {open-sea: 4036}
  Joetsu | Punta Europa: {open-sea: 11019}
  Joetsu | Ras Laffan: {open-sea: 6728}
  Joetsu | Rotterdam: {open-sea: 14730, suez: 11410, panama: 12669}
  Joetsu | Sabine Pass: {open-sea: 15973, suez: 14744, panama: 9336}
  Joetsu | Sagunto: {open-sea: 14072, suez: 9784, panama: 12619}
  Joetsu | Sakhalin: {open-sea: 710}
  Joetsu | Snøhvit: {open-sea: 15984, suez: 12677, panama: 13272}
  Joetsu | Soyo: {open-sea: 10396}
  Joetsu | Tangguh: {open-sea: 2985}
  Joetsu | Zeebrugge: {open-sea: 14699, suez: 11379, panama: 12637}
  Jurong Island | Kawagoe: {open-sea: 2858}
  Jurong Island | Kochi: {open-sea: 1955}
  Jurong Island | Lampung: {open-sea: 566}
  Jurong Island | Malacca: {open-sea: 149}
  Jurong Island | Manzanillo: {open-sea: 9078}
  Jurong Island | Map Ta Phut: {open-sea: 780}
  Jurong Island | Marmara: {open-sea: 12525, suez: 5812}
  Jurong Island | Mejillones: {open-sea: 10930}
  Jurong Island | Milford Haven: {open-sea: 11602, suez: 8116}
  Jurong Island | Mina Al Ahmadi: {open-sea: 3891}
  Jurong Island | Mizushima: {open-sea: 2737}
  Jurong Island | Montoir: {open-sea: 11462, suez: 7964}
  Jurong Island | Naoetsu: {open-sea: 3060}
  Jurong Island | Negishi: {open-sea: 2953}
  Jurong Island | Niigata: {open-sea: 3091}
  Jurong Island | Ningbo: {open-sea: 2097}
  Jurong Island | North West Shelf: {open-sea: 1741}
  Jurong Island | Nusantara: {open-sea: 503}
  Jurong Island | OLT Toscana: {open-sea: 11666, suez: 6444}
  Jurong Island | Ogishima: {open-sea: 2957}
  Jurong Island | Oita: {open-sea: 2631}
  Jurong Island | Panigaglia: {open-sea: 11669, suez: 6479}
  Jurong Island | Pecem: {open-sea: 9351}
  Jurong Island | Point Fortin: {open-sea: 10998, suez: 10472}
  Jurong Island | Port Moresby: {open-sea: 2837}
  Jurong Island | Punta Europa: {open-sea: 8138}
  Jurong Island | Pyeongtaek: {open-sea: 2591}
  Jurong Island | Qasim: {open-sea: 3012}
  Jurong Island | Qingdao: {open-sea: 2482}
  Jurong Island | Quintero: {open-sea: 10326}
  Jurong Island | Ras Laffan: {open-sea: 3678}
  Jurong Island | Revithoussa: {open-sea: 12206, suez: 5676}
  Jurong Island | Rotterdam: {open-sea: 11849, suez: 8361}
  Jurong Island | Rovigo: {open-sea: 12456, suez: 6359}
  Jurong Island | Rudong: {open-sea: 2297}
  Jurong Island | Sabine Pass: {open-sea: 13091, suez: 11694, panama: 12185}
  Jurong Island | Sagunto: {open-sea: 11190, suez: 6734}
  Jurong Island | Sakai: {open-sea: 2796}
  Jurong Island | Sakaide: {open-sea: 2754}
  Jurong Island | Sakhalin: {open-sea: 3537}
  Jurong Island | Salvador: {open-sea: 9085}
  Jurong Island | Samcheok: {open-sea: 2788}
  Jurong Island | Senboku: {open-sea: 2796}
  Jurong Island | Shanghai: {open-sea: 2172}
  Jurong Island | Sines: {open-sea: 10817, suez: 7253}
  Jurong Island | Snøhvit: {open-sea: 13103, suez: 9627}
  Jurong Island | Sodegaura: {open-sea: 2968}
  Jurong Island | Sodeshi: {open-sea: 2896}
  Jurong Island | South Hook: {open-sea: 11598, suez: 8112}
  Jurong Island | Soyo: {open-sea: 7515}
  Jurong Island | Taichung: {open-sea: 1777}
  Jurong Island | Taipei: {open-sea: 1822}
  Jurong Island | Tangguh: {open-sea: 2016}
  Jurong Island | Tangshan: {open-sea: 2752}
  Jurong Island | Teesside: {open-sea: 12022, suez: 8534}
  Jurong Island | Tianjin: {open-sea: 2789}
  Jurong Island | Tobata: {open-sea: 2599}
  Jurong Island | Tokyo Bay: {open-sea: 2965}
  Jurong Island | Tomakomai: {open-sea: 3305}
  Jurong Island | Tongyeong: {open-sea: 2562}
  Jurong Island | Yanai: {open-sea: 2651}
  Jurong Island | Yokkaichi: {open-sea: 2859}
  Jurong Island | Yung An: {open-sea: 1685}
  Jurong Island | Zeebrugge: {open-sea: 11817, suez: 8329}
  Jurong Island | Zhuhai: {open-sea: 1480}
  Kawagoe | North West Shelf: {open-sea: 3856}
  Kawagoe | Point Fortin: {open-sea: 13655, suez: 13319, panama: 9196}
  Kawagoe | Port Moresby: {open-sea: 3534}
  Kawagoe | Punta Europa: {open-sea: 10795}
  Kawagoe | Ras Laffan: {open-sea: 6525}
  Kawagoe | Rotterdam: {open-sea: 14506, suez: 11208, panama: 12801}
  Kawagoe | Sabine Pass: {open-sea: 15749, suez: 14542, panama: 9468}
  Kawagoe | Sagunto: {open-sea: 13848, suez: 9581, panama: 12752}
  Kawagoe | Sakhalin: {open-sea: 1097}
  Kawagoe | Snøhvit: {open-sea: 15760, suez: 12474, panama: 13404}
  Kawagoe | Soyo: {open-sea: 10172}
  Kawagoe | Tangguh: {open-sea: 2632}
  Kawagoe | Zeebrugge: {open-sea: 14475, suez: 11177, panama: 12769}
  Kochi | North West Shelf: {open-sea: 3326}
  Kochi | Point Fortin: {open-sea: 9836, suez: 8686}
  Kochi | Port Moresby: {open-sea: 4721}
  Kochi | Punta Europa: {open-sea: 6976}
  Kochi | Ras Laffan: {open-sea: 1843}
  Kochi | Rotterdam: {open-sea: 10687, suez: 6574}
  Kochi | Sabine Pass: {open-sea: 11930, suez: 9908}
  Kochi | Sagunto: {open-sea: 10028, suez: 4947}
  Kochi | Sakhalin: {open-sea: 5482}
  Kochi | Snøhvit: {open-sea: 11941, suez: 7841}
  Kochi | Soyo: {open-sea: 6353}
  Kochi | Tangguh: {open-sea: 3962}
  Kochi | Zeebrugge: {open-sea: 10656, suez: 6543}
  Lampung | North West Shelf: {open-sea: 1453}
  Lampung | Point Fortin: {open-sea: 10511}
  Lampung | Port Moresby: {open-sea: 2594}
  Lampung | Punta Europa: {open-sea: 7651}
  Lampung | Ras Laffan: {open-sea: 3984}
  Lampung | Rotterdam: {open-sea: 11362, suez: 8611}
  Lampung | Sabine Pass: {open-sea: 12604, suez: 11945, panama: 12230}
  Lampung | Sagunto: {open-sea: 10703, suez: 6984}
  Lampung | Sakhalin: {open-sea: 3924}
  Lampung | Snøhvit: {open-sea: 12616, suez: 9877}
  Lampung | Soyo: {open-sea: 7028}
  Lampung | Tangguh: {open-sea: 1787}
  Lampung | Zeebrugge: {open-sea: 11330, suez: 8580}
  Malacca | North West Shelf: {open-sea: 1880}
  Malacca | Point Fortin: {open-sea: 10917, suez: 10383}
  Malacca | Port Moresby: {open-sea: 2976}
  Malacca | Punta Europa: {open-sea: 8057}
  Malacca | Ras Laffan: {open-sea: 3589}
  Malacca | Rotterdam: {open-sea: 11768, suez: 8272}
  Malacca | Sabine Pass: {open-sea: 13010, suez: 11606, panama: 12325}
  Malacca | Sagunto: {open-sea: 11109, suez: 6645}
  Malacca | Sakhalin: {open-sea: 3676}
  Malacca | Snøhvit: {open-sea: 13022, suez: 9538}
  Malacca | Soyo: {open-sea: 7434}
  Malacca | Tangguh: {open-sea: 2156}
  Malacca | Zeebrugge: {open-sea: 11737, suez: 8240}
  Manzanillo | North West Shelf: {open-sea: 9238}
  Manzanillo | Point Fortin: {open-sea: 10381, panama: 3003}
  Manzanillo | Port Moresby: {open-sea: 7276}
  Manzanillo | Punta Europa: {open-sea: 10372, panama: 7375}
  Manzanillo | Ras Laffan: {open-sea: 12746}
  Manzanillo | Rotterdam: {open-sea: 12402, panama: 6608}
  Manzanillo | Sabine Pass: {open-sea: 12474, panama: 3275}
  Manzanillo | Sagunto: {open-sea: 11805, panama: 6559}
  Manzanillo | Sakhalin: {open-sea: 5830}
  Manzanillo | Snøhvit: {open-sea: 13648, panama: 7211}
  Manzanillo | Soyo: {open-sea: 10114, panama: 7665}
  Manzanillo | Tangguh: {open-sea: 8016}
  Manzanillo | Zeebrugge: {open-sea: 12370, panama: 6576}
  Map Ta Phut | North West Shelf: {open-sea: 2409}
  Map Ta Phut | Point Fortin: {open-sea: 11724, suez: 11242}
  Map Ta Phut | Port Moresby: {open-sea: 3505}
  Map Ta Phut | Punta Europa: {open-sea: 8864}
  Map Ta Phut | Ras Laffan: {open-sea: 4448}
  Map Ta Phut | Rotterdam: {open-sea: 12575, suez: 9131}
  Map Ta Phut | Sabine Pass: {open-sea: 13817, suez: 12465, panama: 12198}
  Map Ta Phut | Sagunto: {open-sea: 11916, suez: 7504}
  Map Ta Phut | Sakhalin: {open-sea: 3520}
  Map Ta Phut | Snøhvit: {open-sea: 13828, suez: 10397}
  Map Ta Phut | Soyo: {open-sea: 8240}
  Map Ta Phut | Tangguh: {open-sea: 2685}
  Map Ta Phut | Zeebrugge: {open-sea: 12543, suez: 9099}
  Marmara | North West Shelf: {open-sea: 12086, suez: 7127}
  Marmara | Point Fortin: {open-sea: 5236}
  Marmara | Port Moresby: {open-sea: 14092, suez: 8522}
  Marmara | Punta Europa: {open-sea: 5258}
  Marmara | Ras Laffan: {open-sea: 11904, suez: 3896}
  Marmara | Rotterdam: {open-sea: 3125}
  Marmara | Sabine Pass: {open-sea: 6459}
  Marmara | Sagunto: {open-sea: 1489}
  Marmara | Sakhalin: {open-sea: 15884, suez: 9339, panama: 13560}
  Marmara | Snøhvit: {open-sea: 4391}
  Marmara | Soyo: {open-sea: 5551}
  Marmara | Tangguh: {open-sea: 13552, suez: 7771}
  Marmara | Zeebrugge: {open-sea: 3094}
  Mejillones | North West Shelf: {open-sea: 9538}
  Mejillones | Point Fortin: {open-sea: 7472, panama: 3569}
  Mejillones | Port Moresby: {open-sea: 8477}
  Mejillones | Punta Europa: {open-sea: 7463}
  Mejillones | Ras Laffan: {open-sea: 10986}
  Mejillones | Rotterdam: {open-sea: 9492, panama: 7174}
  Mejillones | Sabine Pass: {open-sea: 9565, panama: 3841}
  Mejillones | Sagunto: {open-sea: 8895, panama: 7125}
  Mejillones | Sakhalin: {open-sea: 9059}
  Mejillones | Snøhvit: {open-sea: 10738, panama: 7777}
  Mejillones | Soyo: {open-sea: 7205}
  Mejillones | Tangguh: {open-sea: 9486}
  Mejillones | Zeebrugge: {open-sea: 9461, panama: 7142}
  Milford Haven | North West Shelf: {open-sea: 11163, suez: 9430}
  Milford Haven | Point Fortin: {open-sea: 3853}
  Milford Haven | Port Moresby: {open-sea: 13169, suez: 10825, panama: 12777}
  Milford Haven | Punta Europa: {open-sea: 4334}
  Milford Haven | Ras Laffan: {open-sea: 10981, suez: 6199}
  Milford Haven | Rotterdam: {open-sea: 529}
  Milford Haven | Sabine Pass: {open-sea: 4687}
  Milford Haven | Sagunto: {open-sea: 1545}
  Milford Haven | Sakhalin: {open-sea: 14961, suez: 11642, panama: 11979}
  Milford Haven | Snøhvit: {open-sea: 1693}
  Milford Haven | Soyo: {open-sea: 4628}
  Milford Haven | Tangguh: {open-sea: 12628, suez: 10075}
  Milford Haven | Zeebrugge: {open-sea: 498}
  Mina Al Ahmadi | North West Shelf: {open-sea: 5262}
  Mina Al Ahmadi | Point Fortin: {open-sea: 10589, suez: 8768}
  Mina Al Ahmadi | Port Moresby: {open-sea: 6656}
  Mina Al Ahmadi | Punta Europa: {open-sea: 7729}
  Mina Al Ahmadi | Ras Laffan: {open-sea: 282}
  Mina Al Ahmadi | Rotterdam: {open-sea: 11440, suez: 6657}
  Mina Al Ahmadi | Sabine Pass: {open-sea: 12683, suez: 9991}
  Mina Al Ahmadi | Sagunto: {open-sea: 10782, suez: 5030}
  Mina Al Ahmadi | Sakhalin: {open-sea: 7417}
  Mina Al Ahmadi | Snøhvit: {open-sea: 12694, suez: 7924}
  Mina Al Ahmadi | Soyo: {open-sea: 7106}
  Mina Al Ahmadi | Tangguh: {open-sea: 5897}
  Mina Al Ahmadi | Zeebrugge: {open-sea: 11409, suez: 6626}
  Mizushima | North West Shelf: {open-sea: 3737}
  Mizushima | Point Fortin: {open-sea: 13535, suez: 13199, panama: 9372}
  Mizushima | Port Moresby: {open-sea: 3564}
  Mizushima | Punta Europa: {open-sea: 10675}
  Mizushima | Ras Laffan: {open-sea: 6405}
  Mizushima | Rotterdam: {open-sea: 14386, suez: 11088, panama: 12978}
  Mizushima | Sabine Pass: {open-sea: 15628, suez: 14421, panama: 9645}
  Mizushima | Sagunto: {open-sea: 13727, suez: 9461, panama: 12928}
  Mizushima | Sakhalin: {open-sea: 1237}
  Mizushima | Snøhvit: {open-sea: 15640, suez: 12354, panama: 13581}
  Mizushima | Soyo: {open-sea: 10052}
  Mizushima | Tangguh: {open-sea: 2542}
  Mizushima | Zeebrugge: {open-sea: 14354, suez: 11056, panama: 12946}
  Montoir | North West Shelf: {open-sea: 11023, suez: 9278}
  Montoir | Point Fortin: {open-sea: 3869}
  Montoir | Port Moresby: {open-sea: 13028, suez: 10673, panama: 12849}
  Montoir | Punta Europa: {open-sea: 4194}
  Montoir | Ras Laffan: {open-sea: 10841, suez: 6048}
  Montoir | Rotterdam: {open-sea: 580}
  Montoir | Sabine Pass: {open-sea: 4776}
  Montoir | Sagunto: {open-sea: 1393}
  Montoir | Sakhalin: {open-sea: 14820, suez: 11490, panama: 12051}
  Montoir | Snøhvit: {open-sea: 1894}
  Montoir | Soyo: {open-sea: 4487}
  Montoir | Tangguh: {open-sea: 12488, suez: 9923}
  Montoir | Zeebrugge: {open-sea: 548}
  Naoetsu | North West Shelf: {open-sea: 4147}
  Naoetsu | Point Fortin: {open-sea: 13880, suez: 13522, panama: 9064}
  Naoetsu | Port Moresby: {open-sea: 4036}
  Naoetsu | Punta Europa: {open-sea: 11020}
  Naoetsu | Ras Laffan: {open-sea: 6728}
  Naoetsu | Rotterdam: {open-sea: 14731, suez: 11411, panama: 12669}
  Naoetsu | Sabine Pass: {open-sea: 15973, suez: 14745, panama: 9336}
  Naoetsu | Sagunto: {open-sea: 14072, suez: 9784, panama: 12620}
  Naoetsu | Sakhalin: {open-sea: 711}
  Naoetsu | Snøhvit: {open-sea: 15985, suez: 12677, panama: 13273}
  Naoetsu | Soyo: {open-sea: 10397}
  Naoetsu | Tangguh: {open-sea: 2985}
  Naoetsu | Zeebrugge: {open-sea: 14699, suez: 11379, panama: 12638}
  Negishi | North West Shelf: {open-sea: 3859}
  Negishi | Point Fortin: {open-sea: 13745, suez: 13415, panama: 9047}
  Negishi | Port Moresby: {open-sea: 3413}
  Negishi | Punta Europa: {open-sea: 10885}
  Negishi | Ras Laffan: {open-sea: 6621}
  Negishi | Rotterdam: {open-sea: 14596, suez: 11304, panama: 12652}
  Negishi | Sabine Pass: {open-sea: 15838, suez: 14638, panama: 9320}
  Negishi | Sagunto: {open-sea: 13937, suez: 9677, panama: 12603}
  Negishi | Sakhalin: {open-sea: 949}
  Negishi | Snøhvit: {open-sea: 15850, suez: 12570, panama: 13256}
  Negishi | Soyo: {open-sea: 10262}
  Negishi | Tangguh: {open-sea: 2583}
  Negishi | Zeebrugge: {open-sea: 14565, suez: 11272, panama: 12621}
  Niigata | North West Shelf: {open-sea: 4178}
  Niigata | Point Fortin: {open-sea: 13911, suez: 13553, panama: 9008}
  Niigata | Port Moresby: {open-sea: 4067}
  Niigata | Punta Europa: {open-sea: 11051}
  Niigata | Ras Laffan: {open-sea: 6759}
  Niigata | Rotterdam: {open-sea: 14762, suez: 11442, panama: 12613}
  Niigata | Sabine Pass: {open-sea: 16004, suez: 14776, panama: 9280}
  Niigata | Sagunto: {open-sea: 14103, suez: 9815, panama: 12564}
  Niigata | Sakhalin: {open-sea: 655}
  Niigata | Snøhvit: {open-sea: 16016, suez: 12708, panama: 13217}
  Niigata | Soyo: {open-sea: 10427}
  Niigata | Tangguh: {open-sea: 3016}
  Niigata | Zeebrugge: {open-sea: 14730, suez: 11410, panama: 12582}
  Ningbo | North West Shelf: {open-sea: 3184}
  Ningbo | Point Fortin: {open-sea: 12916, suez: 12559, panama: 9947}
  Ningbo | Port Moresby: {open-sea: 3397}
  Ningbo | Punta Europa: {open-sea: 10056}
  Ningbo | Ras Laffan: {open-sea: 5765}
  Ningbo | Rotterdam: {open-sea: 13767, suez: 10447, panama: 13553}
  Ningbo | Sabine Pass: {open-sea: 15010, suez: 13781, panama: 10220}
  Ningbo | Sagunto: {open-sea: 13109, suez: 8820}
  Ningbo | Sakhalin: {open-sea: 1519}
  Ningbo | Snøhvit: {open-sea: 15021, suez: 11714, panama: 14156}
  Ningbo | Soyo: {open-sea: 9433}
  Ningbo | Tangguh: {open-sea: 2346}
  Ningbo | Zeebrugge: {open-sea: 13736, suez: 10416, panama: 13521}
  North West Shelf | Nusantara: {open-sea: 1391}
  North West Shelf | OLT Toscana: {open-sea: 11227, suez: 7758}
  North West Shelf | Ogishima: {open-sea: 3862}
  North West Shelf | Oita: {open-sea: 3631}
  North West Shelf | Panigaglia: {open-sea: 11230, suez: 7793}
  North West Shelf | Pecem: {open-sea: 8912}
  North West Shelf | Point Fortin: {open-sea: 10559}
  North West Shelf | Port Moresby: {open-sea: 2064}
  North West Shelf | Punta Europa: {open-sea: 7699}
  North West Shelf | Pyeongtaek: {open-sea: 3678}
  North West Shelf | Qasim: {open-sea: 4383}
  North West Shelf | Qingdao: {open-sea: 3569}
  North West Shelf | Quintero: {open-sea: 8935}
  North West Shelf | Ras Laffan: {open-sea: 5049}
  North West Shelf | Revithoussa: {open-sea: 11767, suez: 6991}
  North West Shelf | Rotterdam: {open-sea: 11410, suez: 9675}
  North West Shelf | Rovigo: {open-sea: 12017, suez: 7674}
  North West Shelf | Rudong: {open-sea: 3384}
  North West Shelf | Sabine Pass: {open-sea: 12652, panama: 11700}
  North West Shelf | Sagunto: {open-sea: 10751, suez: 8048}
  North West Shelf | Sakai: {open-sea: 3795}
  North West Shelf | Sakaide: {open-sea: 3754}
  North West Shelf | Sakhalin: {open-sea: 4624}
  North West Shelf | Salvador: {open-sea: 8646}
  North West Shelf | Samcheok: {open-sea: 3875}
  North West Shelf | Senboku: {open-sea: 3796}
  North West Shelf | Shanghai: {open-sea: 3259}
  North West Shelf | Sines: {open-sea: 10378, suez: 8568}
  North West Shelf | Snøhvit: {open-sea: 12664, suez: 10941}
  North West Shelf | Sodegaura: {open-sea: 3874}
  North West Shelf | Sodeshi: {open-sea: 3850}
  North West Shelf | South Hook: {open-sea: 11159, suez: 9426}
  North West Shelf | Soyo: {open-sea: 7075}
  North West Shelf | Taichung: {open-sea: 2790}
  North West Shelf | Taipei: {open-sea: 2873}
  North West Shelf | Tangguh: {open-sea: 1552}
  North West Shelf | Tangshan: {open-sea: 3839}
  North West Shelf | Teesside: {open-sea: 11583, suez: 9849}
  North West Shelf | Tianjin: {open-sea: 3876}
  North West Shelf | Tobata: {open-sea: 3681}
  North West Shelf | Tokyo Bay: {open-sea: 3870}
  North West Shelf | Tomakomai: {open-sea: 4338}
  North West Shelf | Tongyeong: {open-sea: 3650}
  North West Shelf | Yanai: {open-sea: 3650}
  North West Shelf | Yokkaichi: {open-sea: 3858}
  North West Shelf | Yung An: {open-sea: 2691}
  North West Shelf | Zeebrugge: {open-sea: 11378, suez: 9644}
  North West Shelf | Zhuhai: {open-sea: 2799}
  Nusantara | Point Fortin: {open-sea: 10538}
  Nusantara | Port Moresby: {open-sea: 2532}
  Nusantara | Punta Europa: {open-sea: 7678}
  Nusantara | Ras Laffan: {open-sea: 4011}
  Nusantara | Rotterdam: {open-sea: 11389, suez: 8638}
  Nusantara | Sabine Pass: {open-sea: 12631, suez: 11972, panama: 12168}
  Nusantara | Sagunto: {open-sea: 10730, suez: 7011}
  Nusantara | Sakhalin: {open-sea: 3862}
  Nusantara | Snøhvit: {open-sea: 12642, suez: 9904}
  Nusantara | Soyo: {open-sea: 7054}
  Nusantara | Tangguh: {open-sea: 1725}
  Nusantara | Zeebrugge: {open-sea: 11357, suez: 8606}
  OLT Toscana | Point Fortin: {open-sea: 4376}
  OLT Toscana | Port Moresby: {open-sea: 13232, suez: 9153}
  OLT Toscana | Punta Europa: {open-sea: 4398}
  OLT Toscana | Ras Laffan: {open-sea: 11044, suez: 4527}
  OLT Toscana | Rotterdam: {open-sea: 2265}
  OLT Toscana | Sabine Pass: {open-sea: 5599}
  OLT Toscana | Sagunto: {open-sea: 539}
  OLT Toscana | Sakhalin: {open-sea: 15024, suez: 9970, panama: 12700}
  OLT Toscana | Snøhvit: {open-sea: 3532}
  OLT Toscana | Soyo: {open-sea: 4691}
  OLT Toscana | Tangguh: {open-sea: 12692, suez: 8403}
  OLT Toscana | Zeebrugge: {open-sea: 2234}
  Ogishima | Point Fortin: {open-sea: 13749, suez: 13418, panama: 9050}
  Ogishima | Port Moresby: {open-sea: 3416}
  Ogishima | Punta Europa: {open-sea: 10889}
  Ogishima | Ras Laffan: {open-sea: 6625}
  Ogishima | Rotterdam: {open-sea: 14600, suez: 11307, panama: 12656}
  Ogishima | Sabine Pass: {open-sea: 15842, suez: 14641, panama: 9323}
  Ogishima | Sagunto: {open-sea: 13941, suez: 9680, panama: 12607}
  Ogishima | Sakhalin: {open-sea: 952}
  Ogishima | Snøhvit: {open-sea: 15853, suez: 12574, panama: 13259}
  Ogishima | Soyo: {open-sea: 10265}
  Ogishima | Tangguh: {open-sea: 2587}
  Ogishima | Zeebrugge: {open-sea: 14568, suez: 11276, panama: 12624}
  Oita | Point Fortin: {open-sea: 13429, suez: 13093, panama: 9489}
  Oita | Port Moresby: {open-sea: 3487}
  Oita | Punta Europa: {open-sea: 10569}
  Oita | Ras Laffan: {open-sea: 6299}
  Oita | Rotterdam: {open-sea: 14280, suez: 10982, panama: 13094}
  Oita | Sabine Pass: {open-sea: 15522, suez: 14316, panama: 9762}
  Oita | Sagunto: {open-sea: 13621, suez: 9355, panama: 13045}
  Oita | Sakhalin: {open-sea: 1173}
  Oita | Snøhvit: {open-sea: 15534, suez: 12248, panama: 13698}
  Oita | Soyo: {open-sea: 9946}
  Oita | Tangguh: {open-sea: 2436}
  Oita | Zeebrugge: {open-sea: 14249, suez: 10950, panama: 13063}
  Panigaglia | Point Fortin: {open-sea: 4380}
  Panigaglia | Port Moresby: {open-sea: 13235, suez: 9188}
  Panigaglia | Punta Europa: {open-sea: 4401}
  Panigaglia | Ras Laffan: {open-sea: 11048, suez: 4562}
  Panigaglia | Rotterdam: {open-sea: 2268}
  Panigaglia | Sabine Pass: {open-sea: 5602}
  Panigaglia | Sagunto: {open-sea: 538}
  Panigaglia | Sakhalin: {open-sea: 15027, suez: 10005, panama: 12704}
  Panigaglia | Snøhvit: {open-sea: 3535}
  Panigaglia | Soyo: {open-sea: 4694}
  Panigaglia | Tangguh: {open-sea: 12695, suez: 8438}
  Panigaglia | Zeebrugge: {open-sea: 2237}
  Pecem | Point Fortin: {open-sea: 1771}
  Pecem | Port Moresby: {open-sea: 10917}
  Pecem | Punta Europa: {open-sea: 3183}
  Pecem | Ras Laffan: {open-sea: 8730, suez: 8256}
  Pecem | Rotterdam: {open-sea: 4177}
  Pecem | Sabine Pass: {open-sea: 3874}
  Pecem | Sagunto: {open-sea: 3601}
  Pecem | Sakhalin: {open-sea: 12709, panama: 10338}
  Pecem | Snøhvit: {open-sea: 5367}
  Pecem | Soyo: {open-sea: 3372}
  Pecem | Tangguh: {open-sea: 10377}
  Pecem | Zeebrugge: {open-sea: 4145}
  Point Fortin | Port Moresby: {open-sea: 12564, panama: 9466}
  Point Fortin | Punta Europa: {open-sea: 4474}
  Point Fortin | Pyeongtaek: {open-sea: 13410, suez: 13053, panama: 9830}
  Point Fortin | Qasim: {open-sea: 10139, suez: 8318}
  Point Fortin | Qingdao: {open-sea: 13301, suez: 12943, panama: 9927}
  Point Fortin | Quintero: {open-sea: 6868, panama: 3921}
  Point Fortin | Ras Laffan: {open-sea: 10376, suez: 8555}
  Point Fortin | Revithoussa: {open-sea: 4916}
  Point Fortin | Rotterdam: {open-sea: 4110}
  Point Fortin | Rovigo: {open-sea: 5167}
  Point Fortin | Rudong: {open-sea: 13117, suez: 12759, panama: 9875}
  Point Fortin | Sabine Pass: {open-sea: 2244}
  Point Fortin | Sagunto: {open-sea: 3901}
  Point Fortin | Sakai: {open-sea: 13594, suez: 13257, panama: 9336}
  Point Fortin | Sakaide: {open-sea: 13552, suez: 13216, panama: 9352}
  Point Fortin | Sakhalin: {open-sea: 14356, suez: 13998, panama: 8669}
  Point Fortin | Salvador: {open-sea: 2587}
  Point Fortin | Samcheok: {open-sea: 13607, suez: 13249, panama: 9376}
  Point Fortin | Senboku: {open-sea: 13594, suez: 13258, panama: 9337}
  Point Fortin | Shanghai: {open-sea: 12991, suez: 12633, panama: 9882}
  Point Fortin | Sines: {open-sea: 3377}
  Point Fortin | Snøhvit: {open-sea: 4990}
  Point Fortin | Sodegaura: {open-sea: 13760, suez: 13430, panama: 9062}
  Point Fortin | Sodeshi: {open-sea: 13694, suez: 13358, panama: 9099}
  Point Fortin | South Hook: {open-sea: 3849}
  Point Fortin | Soyo: {open-sea: 4763}
  Point Fortin | Taichung: {open-sea: 12576, suez: 12239, panama: 10213}
  Point Fortin | Taipei: {open-sea: 12642, suez: 12284, panama: 10139}
  Point Fortin | Tangguh: {open-sea: 12024, panama: 10633}
  Point Fortin | Tangshan: {open-sea: 13572, suez: 13214, panama: 10085}
  Point Fortin | Teesside: {open-sea: 4283}
  Point Fortin | Tianjin: {open-sea: 13608, suez: 13251, panama: 10122}
  Point Fortin | Tobata: {open-sea: 13419, suez: 13061, panama: 9442}
  Point Fortin | Tokyo Bay: {open-sea: 13757, suez: 13427, panama: 9059}
  Point Fortin | Tomakomai: {open-sea: 14124, suez: 13767, panama: 8725}
  Point Fortin | Tongyeong: {open-sea: 13382, suez: 13024, panama: 9475}
  Point Fortin | Yanai: {open-sea: 13448, suez: 13112, panama: 9469}
  Point Fortin | Yokkaichi: {open-sea: 13657, suez: 13321, panama: 9197}
  Point Fortin | Yung An: {open-sea: 12477, suez: 12147, panama: 10316}
  Point Fortin | Zeebrugge: {open-sea: 4078}
  Point Fortin | Zhuhai: {open-sea: 12315, suez: 11942, panama: 10655}
  Port Moresby | Punta Europa: {open-sea: 9704}
  Port Moresby | Pyeongtaek: {open-sea: 3815}
  Port Moresby | Qasim: {open-sea: 5777}
  Port Moresby | Qingdao: {open-sea: 3706}
  Port Moresby | Quintero: {open-sea: 7873}
  Port Moresby | Ras Laffan: {open-sea: 6443}
  Port Moresby | Revithoussa: {open-sea: 13772, suez: 8385}
  Port Moresby | Rotterdam: {open-sea: 13415, suez: 11070, panama: 13072}
  Port Moresby | Rovigo: {open-sea: 14023, suez: 9069}
  Port Moresby | Rudong: {open-sea: 3522}
  Port Moresby | Sabine Pass: {open-sea: 14657, suez: 14404, panama: 9739}
  Port Moresby | Sagunto: {open-sea: 12756, suez: 9443}
  Port Moresby | Sakai: {open-sea: 3528}
  Port Moresby | Sakaide: {open-sea: 3543}
  Port Moresby | Sakhalin: {open-sea: 4122}
  Port Moresby | Salvador: {open-sea: 10169}
  Port Moresby | Samcheok: {open-sea: 3827}
  Port Moresby | Senboku: {open-sea: 3528}
  Port Moresby | Shanghai: {open-sea: 3424}
  Port Moresby | Sines: {open-sea: 12384, suez: 9963}
  Port Moresby | Snøhvit: {open-sea: 14669, suez: 12336, panama: 13675}
  Port Moresby | Sodegaura: {open-sea: 3428}
  Port Moresby | Sodeshi: {open-sea: 3437}
  Port Moresby | South Hook: {open-sea: 13165, suez: 10821, panama: 12773}
  Port Moresby | Soyo: {open-sea: 9081}
  Port Moresby | Taichung: {open-sea: 3114}
  Port Moresby | Taipei: {open-sea: 3198}
  Port Moresby | Tangguh: {open-sea: 1269}
  Port Moresby | Tangshan: {open-sea: 3976}
  Port Moresby | Teesside: {open-sea: 13589, suez: 11244, panama: 13195}
  Port Moresby | Tianjin: {open-sea: 4013}
  Port Moresby | Tobata: {open-sea: 3537}
  Port Moresby | Tokyo Bay: {open-sea: 3424}
  Port Moresby | Tomakomai: {open-sea: 3890}
  Port Moresby | Tongyeong: {open-sea: 3602}
  Port Moresby | Yanai: {open-sea: 3507}
  Port Moresby | Yokkaichi: {open-sea: 3536}
  Port Moresby | Yung An: {open-sea: 3015}
  Port Moresby | Zeebrugge: {open-sea: 13384, suez: 11039, panama: 13040}
  Port Moresby | Zhuhai: {open-sea: 3124}
  Punta Europa | Pyeongtaek: {open-sea: 10550}
  Punta Europa | Qasim: {open-sea: 7279}
  Punta Europa | Qingdao: {open-sea: 10441}
  Punta Europa | Quintero: {open-sea: 6859}
  Punta Europa | Ras Laffan: {open-sea: 7516}
  Punta Europa | Revithoussa: {open-sea: 4938}
  Punta Europa | Rotterdam: {open-sea: 4581}
  Punta Europa | Rovigo: {open-sea: 5188}
  Punta Europa | Rudong: {open-sea: 10257}
  Punta Europa | Sabine Pass: {open-sea: 6397}
  Punta Europa | Sagunto: {open-sea: 3922}
  Punta Europa | Sakai: {open-sea: 10734}
  Punta Europa | Sakaide: {open-sea: 10692}
  Punta Europa | Sakhalin: {open-sea: 11496}
  Punta Europa | Salvador: {open-sea: 3253}
  Punta Europa | Samcheok: {open-sea: 10747}
  Punta Europa | Senboku: {open-sea: 10734}
  Punta Europa | Shanghai: {open-sea: 10131}
  Punta Europa | Sines: {open-sea: 3549}
  Punta Europa | Snøhvit: {open-sea: 5835}
  Punta Europa | Sodegaura: {open-sea: 10900}
  Punta Europa | Sodeshi: {open-sea: 10834}
  Punta Europa | South Hook: {open-sea: 4331}
  Punta Europa | Soyo: {open-sea: 733}
  Punta Europa | Taichung: {open-sea: 9716}
  Punta Europa | Taipei: {open-sea: 9782}
  Punta Europa | Tangguh: {open-sea: 9164}
  Punta Europa | Tangshan: {open-sea: 10712}
  Punta Europa | Teesside: {open-sea: 4754}
  Punta Europa | Tianjin: {open-sea: 10748}
  Punta Europa | Tobata: {open-sea: 10559}
  Punta Europa | Tokyo Bay: {open-sea: 10897}
  Punta Europa | Tomakomai: {open-sea: 11264}
  Punta Europa | Tongyeong: {open-sea: 10522}
  Punta Europa | Yanai: {open-sea: 10588}
  Punta Europa | Yokkaichi: {open-sea: 10797}
  Punta Europa | Yung An: {open-sea: 9617}
  Punta Europa | Zeebrugge: {open-sea: 4549}
  Punta Europa | Zhuhai: {open-sea: 9455}
  Pyeongtaek | Ras Laffan: {open-sea: 6259}
  Pyeongtaek | Rotterdam: {open-sea: 14261, suez: 10941, panama: 13435}
  Pyeongtaek | Sabine Pass: {open-sea: 15504, suez: 14275, panama: 10102}
  Pyeongtaek | Sagunto: {open-sea: 13603, suez: 9315, panama: 13386}
  Pyeongtaek | Sakhalin: {open-sea: 1401}
  Pyeongtaek | Snøhvit: {open-sea: 15515, suez: 12208, panama: 14039}
  Pyeongtaek | Soyo: {open-sea: 9927}
  Pyeongtaek | Tangguh: {open-sea: 2764}
  Pyeongtaek | Zeebrugge: {open-sea: 14230, suez: 10910, panama: 13404}
  Qasim | Ras Laffan: {open-sea: 942}
  Qasim | Rotterdam: {open-sea: 10990, suez: 6207}
  Qasim | Sabine Pass: {open-sea: 12232, suez: 9541}
  Qasim | Sagunto: {open-sea: 10331, suez: 4580}
  Qasim | Sakhalin: {open-sea: 6539}
  Qasim | Snøhvit: {open-sea: 12244, suez: 7473}
  Qasim | Soyo: {open-sea: 6656}
  Qasim | Tangguh: {open-sea: 5018}
  Qasim | Zeebrugge: {open-sea: 10958, suez: 6175}
  Qingdao | Ras Laffan: {open-sea: 6149}
  Qingdao | Rotterdam: {open-sea: 14152, suez: 10832, panama: 13532}
  Qingdao | Sabine Pass: {open-sea: 15394, suez: 14166, panama: 10199}
  Qingdao | Sagunto: {open-sea: 13493, suez: 9205, panama: 13483}
  Qingdao | Sakhalin: {open-sea: 1498}
  Qingdao | Snøhvit: {open-sea: 15406, suez: 12098, panama: 14136}
  Qingdao | Soyo: {open-sea: 9818}
  Qingdao | Tangguh: {open-sea: 2655}
  Qingdao | Zeebrugge: {open-sea: 14121, suez: 10801, panama: 13501}
  Quintero | Ras Laffan: {open-sea: 10383}
  Quintero | Rotterdam: {open-sea: 8889, panama: 7526}
  Quintero | Sabine Pass: {open-sea: 8962, panama: 4193}
  Quintero | Sagunto: {open-sea: 8292, panama: 7477}
  Quintero | Sakhalin: {open-sea: 9318}
  Quintero | Snøhvit: {open-sea: 10135, panama: 8130}
  Quintero | Soyo: {open-sea: 6602}
  Quintero | Tangguh: {open-sea: 8882}
  Quintero | Zeebrugge: {open-sea: 8858, panama: 7495}
  Ras Laffan | Revithoussa: {open-sea: 11584, suez: 3760}
  Ras Laffan | Rotterdam: {open-sea: 11227, suez: 6444}
  Ras Laffan | Rovigo: {open-sea: 11835, suez: 4443}
  Ras Laffan | Rudong: {open-sea: 5965}
  Ras Laffan | Sabine Pass: {open-sea: 12470, suez: 9778}
  Ras Laffan | Sagunto: {open-sea: 10569, suez: 4817}
  Ras Laffan | Sakai: {open-sea: 6464}
  Ras Laffan | Sakaide: {open-sea: 6422}
  Ras Laffan | Sakhalin: {open-sea: 7204}
  Ras Laffan | Salvador: {open-sea: 8464}
  Ras Laffan | Samcheok: {open-sea: 6455}
  Ras Laffan | Senboku: {open-sea: 6464}
  Ras Laffan | Shanghai: {open-sea: 5839}
  Ras Laffan | Sines: {open-sea: 10196, suez: 5337}
  Ras Laffan | Snøhvit: {open-sea: 12481, suez: 7711}
  Ras Laffan | Sodegaura: {open-sea: 6636}
  Ras Laffan | Sodeshi: {open-sea: 6564}
  Ras Laffan | South Hook: {open-sea: 10977, suez: 6195}
  Ras Laffan | Soyo: {open-sea: 6893}
  Ras Laffan | Taichung: {open-sea: 5445}
  Ras Laffan | Taipei: {open-sea: 5490}
  Ras Laffan | Tangguh: {open-sea: 5684}
  Ras Laffan | Tangshan: {open-sea: 6420}
  Ras Laffan | Teesside: {open-sea: 11401, suez: 6618}
  Ras Laffan | Tianjin: {open-sea: 6457}
  Ras Laffan | Tobata: {open-sea: 6267}
  Ras Laffan | Tokyo Bay: {open-sea: 6633}
  Ras Laffan | Tomakomai: {open-sea: 6973}
  Ras Laffan | Tongyeong: {open-sea: 6230}
  Ras Laffan | Yanai: {open-sea: 6318}
  Ras Laffan | Yokkaichi: {open-sea: 6527}
  Ras Laffan | Yung An: {open-sea: 5353}
  Ras Laffan | Zeebrugge: {open-sea: 11196, suez: 6413}
  Ras Laffan | Zhuhai: {open-sea: 5148}
  Revithoussa | Rotterdam: {open-sea: 2805}
  Revithoussa | Sabine Pass: {open-sea: 6139}
  Revithoussa | Sagunto: {open-sea: 1169}
  Revithoussa | Sakhalin: {open-sea: 15564, suez: 9203, panama: 13240}
  Revithoussa | Snøhvit: {open-sea: 4072}
  Revithoussa | Soyo: {open-sea: 5231}
  Revithoussa | Tangguh: {open-sea: 13232, suez: 7635}
  Revithoussa | Zeebrugge: {open-sea: 2774}
  Rotterdam | Rovigo: {open-sea: 3056}
  Rotterdam | Rudong: {open-sea: 13967, suez: 10648, panama: 13480}
  Rotterdam | Sabine Pass: {open-sea: 4982}
  Rotterdam | Sagunto: {open-sea: 1789}
  Rotterdam | Sakai: {open-sea: 14445, suez: 11146, panama: 12942}
  Rotterdam | Sakaide: {open-sea: 14403, suez: 11105, panama: 12957}
  Rotterdam | Sakhalin: {open-sea: 15207, suez: 11887, panama: 12274}
  Rotterdam | Salvador: {open-sea: 4607}
  Rotterdam | Samcheok: {open-sea: 14458, suez: 11138, panama: 12982}
  Rotterdam | Senboku: {open-sea: 14445, suez: 11147, panama: 12942}
  Rotterdam | Shanghai: {open-sea: 13842, suez: 10522, panama: 13487}
  Rotterdam | Sines: {open-sea: 1129}
  Rotterdam | Snøhvit: {open-sea: 1383}
  Rotterdam | Sodegaura: {open-sea: 14611, suez: 11319, panama: 12667}
  Rotterdam | Sodeshi: {open-sea: 14545, suez: 11247, panama: 12704}
  Rotterdam | South Hook: {open-sea: 525}
  Rotterdam | Soyo: {open-sea: 4874}
  Rotterdam | Taichung: {open-sea: 13427, suez: 10128}
  Rotterdam | Taipei: {open-sea: 13493, suez: 10173}
  Rotterdam | Tangguh: {open-sea: 12875, suez: 10319}
  Rotterdam | Tangshan: {open-sea: 14422, suez: 11103, panama: 13690}
  Rotterdam | Teesside: {open-sea: 267}
  Rotterdam | Tianjin: {open-sea: 14459, suez: 11139, panama: 13727}
  Rotterdam | Tobata: {open-sea: 14270, suez: 10950, panama: 13047}
  Rotterdam | Tokyo Bay: {open-sea: 14608, suez: 11316, panama: 12664}
  Rotterdam | Tomakomai: {open-sea: 14975, suez: 11656, panama: 12330}
  Rotterdam | Tongyeong: {open-sea: 14233, suez: 10913, panama: 13081}
  Rotterdam | Yanai: {open-sea: 14299, suez: 11001, panama: 13075}
  Rotterdam | Yokkaichi: {open-sea: 14508, suez: 11210, panama: 12803}
  Rotterdam | Yung An: {open-sea: 13328, suez: 10036}
  Rotterdam | Zeebrugge: {open-sea: 54}
  Rotterdam | Zhuhai: {open-sea: 13166, suez: 9831}
  Rovigo | Sabine Pass: {open-sea: 6390}
  Rovigo | Sagunto: {open-sea: 1419}
  Rovigo | Sakhalin: {open-sea: 15815, suez: 9886, panama: 13491}
  Rovigo | Snøhvit: {open-sea: 4322}
  Rovigo | Soyo: {open-sea: 5481}
  Rovigo | Tangguh: {open-sea: 13482, suez: 8318}
  Rovigo | Zeebrugge: {open-sea: 3024}
  Rudong | Sabine Pass: {open-sea: 15210, suez: 13982, panama: 10147}
  Rudong | Sagunto: {open-sea: 13309, suez: 9021}
  Rudong | Sakhalin: {open-sea: 1446}
  Rudong | Snøhvit: {open-sea: 15221, suez: 11914, panama: 14084}
  Rudong | Soyo: {open-sea: 9633}
  Rudong | Tangguh: {open-sea: 2470}
  Rudong | Zeebrugge: {open-sea: 13936, suez: 10616, panama: 13449}
  Sabine Pass | Sagunto: {open-sea: 5123}
  Sabine Pass | Sakai: {open-sea: 15687, suez: 14480, panama: 9609}
  Sabine Pass | Sakaide: {open-sea: 15645, suez: 14439, panama: 9624}
  Sabine Pass | Sakhalin: {open-sea: 16449, suez: 15221, panama: 8941}
  Sabine Pass | Salvador: {open-sea: 4680}
  Sabine Pass | Samcheok: {open-sea: 15700, suez: 14472, panama: 9649}
  Sabine Pass | Senboku: {open-sea: 15687, suez: 14481, panama: 9609}
  Sabine Pass | Shanghai: {open-sea: 15084, suez: 13856, panama: 10154}
  Sabine Pass | Sines: {open-sea: 4554}
  Sabine Pass | Snøhvit: {open-sea: 5372}
  Sabine Pass | Sodegaura: {open-sea: 15854, suez: 14653, panama: 9335}
  Sabine Pass | Sodeshi: {open-sea: 15787, suez: 14581, panama: 9371}
  Sabine Pass | South Hook: {open-sea: 4683}
  Sabine Pass | Soyo: {open-sea: 6690}
  Sabine Pass | Taichung: {open-sea: 14669, suez: 13462, panama: 10485}
  Sabine Pass | Taipei: {open-sea: 14735, suez: 13507, panama: 10411}
  Sabine Pass | Tangguh: {open-sea: 14117, suez: 13653, panama: 10905}
  Sabine Pass | Tangshan: {open-sea: 15665, suez: 14436, panama: 10357}
  Sabine Pass | Teesside: {open-sea: 4919}
  Sabine Pass | Tianjin: {open-sea: 15702, suez: 14473, panama: 10394}
  Sabine Pass | Tobata: {open-sea: 15512, suez: 14284, panama: 9714}
  Sabine Pass | Tokyo Bay: {open-sea: 15850, suez: 14650, panama: 9331}
  Sabine Pass | Tomakomai: {open-sea: 16218, suez: 14989, panama: 8997}
  Sabine Pass | Tongyeong: {open-sea: 15475, suez: 14247, panama: 9748}
  Sabine Pass | Yanai: {open-sea: 15542, suez: 14335, panama: 9742}
  Sabine Pass | Yokkaichi: {open-sea: 15750, suez: 14544, panama: 9470}
  Sabine Pass | Yung An: {open-sea: 14571, suez: 13370, panama: 10588}
  Sabine Pass | Zeebrugge: {open-sea: 4950}
  Sabine Pass | Zhuhai: {open-sea: 14408, suez: 13165, panama: 10928}
  Sagunto | Sakai: {open-sea: 13786, suez: 9519, panama: 12893}
  Sagunto | Sakaide: {open-sea: 13744, suez: 9478, panama: 12908}
  Sagunto | Sakhalin: {open-sea: 14548, suez: 10260, panama: 12225}
  Sagunto | Salvador: {open-sea: 4010}
  Sagunto | Samcheok: {open-sea: 13799, suez: 9511, panama: 12933}
  Sagunto | Senboku: {open-sea: 13786, suez: 9520, panama: 12893}
  Sagunto | Shanghai: {open-sea: 13183, suez: 8895}
  Sagunto | Sines: {open-sea: 682}
  Sagunto | Snøhvit: {open-sea: 3056}
  Sagunto | Sodegaura: {open-sea: 13952, suez: 9692, panama: 12618}
  Sagunto | Sodeshi: {open-sea: 13886, suez: 9620, panama: 12655}
  Sagunto | South Hook: {open-sea: 1541}
  Sagunto | Soyo: {open-sea: 4215}
  Sagunto | Taichung: {open-sea: 12768, suez: 8501}
  Sagunto | Taipei: {open-sea: 12834, suez: 8546}
  Sagunto | Tangguh: {open-sea: 12216, suez: 8692}
  Sagunto | Tangshan: {open-sea: 13764, suez: 9476, panama: 13641}
  Sagunto | Teesside: {open-sea: 1963}
  Sagunto | Tianjin: {open-sea: 13801, suez: 9513, panama: 13678}
  Sagunto | Tobata: {open-sea: 13611, suez: 9323, panama: 12998}
  Sagunto | Tokyo Bay: {open-sea: 13949, suez: 9689, panama: 12615}
  Sagunto | Tomakomai: {open-sea: 14317, suez: 10029, panama: 12281}
  Sagunto | Tongyeong: {open-sea: 13574, suez: 9286, panama: 13031}
  Sagunto | Yanai: {open-sea: 13641, suez: 9374, panama: 13025}
  Sagunto | Yokkaichi: {open-sea: 13849, suez: 9583, panama: 12753}
  Sagunto | Yung An: {open-sea: 12669, suez: 8409}
  Sagunto | Zeebrugge: {open-sea: 1758}
  Sagunto | Zhuhai: {open-sea: 12507, suez: 8204}
  Sakai | Sakhalin: {open-sea: 1238}
  Sakai | Snøhvit: {open-sea: 15698, suez: 12413, panama: 13545}
  Sakai | Soyo: {open-sea: 10110}
  Sakai | Tangguh: {open-sea: 2575}
  Sakai | Zeebrugge: {open-sea: 14413, suez: 11115, panama: 12910}
  Sakaide | Sakhalin: {open-sea: 1253}
  Sakaide | Snøhvit: {open-sea: 15657, suez: 12371, panama: 13561}
  Sakaide | Soyo: {open-sea: 10069}
  Sakaide | Tangguh: {open-sea: 2559}
  Sakaide | Zeebrugge: {open-sea: 14372, suez: 11074, panama: 12926}
  Sakhalin | Salvador: {open-sea: 12444, panama: 11154}
  Sakhalin | Samcheok: {open-sea: 906}
  Sakhalin | Senboku: {open-sea: 1238}
  Sakhalin | Shanghai: {open-sea: 1453}
  Sakhalin | Sines: {open-sea: 14176, suez: 10780, panama: 11682}
  Sakhalin | Snøhvit: {open-sea: 16461, suez: 13153, panama: 12877}
  Sakhalin | Sodegaura: {open-sea: 964}
  Sakhalin | Sodeshi: {open-sea: 1000}
  Sakhalin | South Hook: {open-sea: 14957, suez: 11638, panama: 11975}
  Sakhalin | Soyo: {open-sea: 10873}
  Sakhalin | Taichung: {open-sea: 1858}
  Sakhalin | Taipei: {open-sea: 1821}
  Sakhalin | Tangguh: {open-sea: 3451}
  Sakhalin | Tangshan: {open-sea: 1656}
  Sakhalin | Teesside: {open-sea: 15381, suez: 12061, panama: 12397}
  Sakhalin | Tianjin: {open-sea: 1693}
  Sakhalin | Tobata: {open-sea: 1067}
  Sakhalin | Tokyo Bay: {open-sea: 960}
  Sakhalin | Tomakomai: {open-sea: 528}
  Sakhalin | Tongyeong: {open-sea: 1047}
  Sakhalin | Yanai: {open-sea: 1151}
  Sakhalin | Yokkaichi: {open-sea: 1099}
  Sakhalin | Yung An: {open-sea: 1949}
  Sakhalin | Zeebrugge: {open-sea: 15176, suez: 11856, panama: 12242}
  Sakhalin | Zhuhai: {open-sea: 2248}
  Salvador | Snøhvit: {open-sea: 5853}
  Salvador | Soyo: {open-sea: 3306}
  Salvador | Tangguh: {open-sea: 10111}
  Salvador | Zeebrugge: {open-sea: 4576}
  Samcheok | Snøhvit: {open-sea: 15712, suez: 12404, panama: 13585}
  Samcheok | Soyo: {open-sea: 10124}
  Samcheok | Tangguh: {open-sea: 2776}
  Samcheok | Zeebrugge: {open-sea: 14427, suez: 11107, panama: 12950}
  Senboku | Snøhvit: {open-sea: 15699, suez: 12413, panama: 13546}
  Senboku | Soyo: {open-sea: 10111}
  Senboku | Tangguh: {open-sea: 2576}
  Senboku | Zeebrugge: {open-sea: 14413, suez: 11115, panama: 12911}
  Shanghai | Snøhvit: {open-sea: 15096, suez: 11788, panama: 14090}
  Shanghai | Soyo: {open-sea: 9508}
  Shanghai | Tangguh: {open-sea: 2373}
  Shanghai | Zeebrugge: {open-sea: 13811, suez: 10491, panama: 13455}
  Sines | Snøhvit: {open-sea: 2395}
  Sines | Soyo: {open-sea: 3843}
  Sines | Tangguh: {open-sea: 11843, suez: 9212}
  Sines | Zeebrugge: {open-sea: 1097}
  Snøhvit | Sodegaura: {open-sea: 15865, suez: 12585, panama: 13271}
  Snøhvit | Sodeshi: {open-sea: 15799, suez: 12513, panama: 13308}
  Snøhvit | South Hook: {open-sea: 1689}
  Snøhvit | Soyo: {open-sea: 6128}
  Snøhvit | Taichung: {open-sea: 14681, suez: 11394, panama: 14422}
  Snøhvit | Taipei: {open-sea: 14746, suez: 11439, panama: 14348}
  Snøhvit | Tangguh: {open-sea: 14129, suez: 11586}
  Snøhvit | Tangshan: {open-sea: 15676, suez: 12369, panama: 14293}
  Snøhvit | Teesside: {open-sea: 1265}
  Snøhvit | Tianjin: {open-sea: 15713, suez: 12406, panama: 14330}
  Snøhvit | Tobata: {open-sea: 15524, suez: 12216, panama: 13651}
  Snøhvit | Tokyo Bay: {open-sea: 15862, suez: 12582, panama: 13268}
  Snøhvit | Tomakomai: {open-sea: 16229, suez: 12922, panama: 12934}
  Snøhvit | Tongyeong: {open-sea: 15487, suez: 12179, panama: 13684}
  Snøhvit | Yanai: {open-sea: 15553, suez: 12267, panama: 13678}
  Snøhvit | Yokkaichi: {open-sea: 15762, suez: 12476, panama: 13406}
  Snøhvit | Yung An: {open-sea: 14582, suez: 11302, panama: 14524}
  Snøhvit | Zeebrugge: {open-sea: 1405}
  Snøhvit | Zhuhai: {open-sea: 14419, suez: 11097}
  Sodegaura | Soyo: {open-sea: 10277}
  Sodegaura | Tangguh: {open-sea: 2598}
  Sodegaura | Zeebrugge: {open-sea: 14580, suez: 11288, panama: 12636}
  Sodeshi | Soyo: {open-sea: 10211}
  Sodeshi | Tangguh: {open-sea: 2575}
  Sodeshi | Zeebrugge: {open-sea: 14514, suez: 11215, panama: 12673}
  South Hook | Soyo: {open-sea: 4624}
  South Hook | Tangguh: {open-sea: 12625, suez: 10071}
  South Hook | Zeebrugge: {open-sea: 494}
  Soyo | Taichung: {open-sea: 9093}
  Soyo | Taipei: {open-sea: 9158}
  Soyo | Tangguh: {open-sea: 8541}
  Soyo | Tangshan: {open-sea: 10088}
  Soyo | Teesside: {open-sea: 5048}
  Soyo | Tianjin: {open-sea: 10125}
  Soyo | Tobata: {open-sea: 9936}
  Soyo | Tokyo Bay: {open-sea: 10274}
  Soyo | Tomakomai: {open-sea: 10641}
  Soyo | Tongyeong: {open-sea: 9899}
  Soyo | Yanai: {open-sea: 9965}
  Soyo | Yokkaichi: {open-sea: 10174}
  Soyo | Yung An: {open-sea: 8994}
  Soyo | Zeebrugge: {open-sea: 4843}
  Soyo | Zhuhai: {open-sea: 8831}
  Taichung | Tangguh: {open-sea: 2063}
  Taichung | Zeebrugge: {open-sea: 13396, suez: 10096}
  Taipei | Tangguh: {open-sea: 2147}
  Taipei | Zeebrugge: {open-sea: 13461, suez: 10141}
  Tangguh | Tangshan: {open-sea: 2925}
  Tangguh | Teesside: {open-sea: 13048, suez: 10493}
  Tangguh | Tianjin: {open-sea: 2962}
  Tangguh | Tobata: {open-sea: 2486}
  Tangguh | Tokyo Bay: {open-sea: 2595}
  Tangguh | Tomakomai: {open-sea: 3062}
  Tangguh | Tongyeong: {open-sea: 2551}
  Tangguh | Yanai: {open-sea: 2455}
  Tangguh | Yokkaichi: {open-sea: 2634}
  Tangguh | Yung An: {open-sea: 1964}
  Tangguh | Zeebrugge: {open-sea: 12843, suez: 10288}
  Tangguh | Zhuhai: {open-sea: 2073}
  Tangshan | Zeebrugge: {open-sea: 14391, suez: 11071, panama: 13658}
  Teesside | Zeebrugge: {open-sea: 280}
  Tianjin | Zeebrugge: {open-sea: 14428, suez: 11108, panama: 13695}
  Tobata | Zeebrugge: {open-sea: 14238, suez: 10918, panama: 13016}
  Tokyo Bay | Zeebrugge: {open-sea: 14576, suez: 11284, panama: 12633}
  Tomakomai | Zeebrugge: {open-sea: 14944, suez: 11624, panama: 12299}
  Tongyeong | Zeebrugge: {open-sea: 14201, suez: 10882, panama: 13049}
  Yanai | Zeebrugge: {open-sea: 14268, suez: 10970, panama: 13043}
  Yokkaichi | Zeebrugge: {open-sea: 14477, suez: 11178, panama: 12771}
  Yung An | Zeebrugge: {open-sea: 13297, suez: 10005}
  Zeebrugge | Zhuhai: {open-sea: 13134, suez: 9799}
