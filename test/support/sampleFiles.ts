/** A small valid file of each format that has no writer of ours, or says more than ours write. */
export const SAMPLE_FILES = {
  tps: 'LM=3\n10.5 20\n30 -4\n-1 -1\nCURVES=1\nPOINTS=2\n1 2\n3 4\nOUTLINES=1\nCHAIN=4\n5 5\n0246\nIMAGE=a.jpg\nID=a\nSCALE=0.5\nVARIABLES=sex=f\n',
  nts: '" two wings\n1 2L 4 1 -999 DIM=2\n007 b\n1 2 3\n4.5 5 6 -999 -999\n',
  morphologika: `[Individuals]\n2\n[landmarks]\n2\n[DIMENSIONS]\n3\n[groups]\nWet 1 Dry land 1\n[names]\nSkull 1\nO'Neil\n[labels]\nSex Age\n[labelvalues]\nf 3\nm 4\n[rawpoints]\n'#1\n1 2 3 ' tip\n4 5 6\n\n'#2\n7 8 9\n1.5 0 2\n[wireframe]\n1 2\n[polygons]\n1 2 1\n`,
  wide: 'id,sex,x1,y1,x2,y2,x3,y3\na,f,1,2,3,4,5,6.5\n"b, c",m,2,1,4,3,NA,NA\n',
  long: 'specimen;landmark;x;y\na;1;1,5;2\na;2;3;4\nb;1;5;6\nb;2;7;8\n',
  imp: '0 0 2 0 2 2 0 2 2.828427\n0 0 4 0 4 4 0 4 5.656854\n',
  imagej: ' \tX\tY\tSlice\n1\t10\t20\t1\n2\t30\t45\t1\n3\t50\t15\t1\n',
  fcsv: '# Markups fiducial file version = 5.6\n# CoordinateSystem = RAS\n# columns = id,x,y,z,ow,ox,oy,oz,vis,sel,lock,label,desc,associatedNodeID\nn0,1,2,3,0,0,0,1,1,1,1,tip,"a, b",\r,2,0\nn1,0,0,0,0,0,0,1,1,1,1,base,,\r,3,0\n',
  json: '{"markups": [{"type": "Fiducial", "coordinateSystem": "RAS", "controlPoints": [\n{"label": "tip", "position": [1, 2, 3]},\n{"label": "base", "position": [0, 0, 0], "positionStatus": "missing"}]}]}',
  stereomorph:
    '<shapes type=list>\n\t<scaling type=vector length=1 >0.25</scaling>\n\t<scaling.units type=vector >cm</scaling.units>\n\t<landmarks.pixel type=matrix rownames=TRUE colnames=FALSE nrow=2 ncol=2 >\n\t\tsnout tip\t186\t32\n\t\teye\tNA\tNA\n\t</landmarks.pixel>\n\t<landmarks.scaled type=matrix rownames=TRUE ncol=2 >\n\t\tsnout tip\t46.5\t-8\n\t</landmarks.scaled>\n\t<curves.pixel type=list>\n\t\t<jaw type=matrix rownames=FALSE ncol=2 >\n\t\t\t1\t2\n\t\t\t3\t4\n\t\t</jaw>\n\t</curves.pixel>\n</shapes>\n',
  checkpoint:
    'Version 6\nStratovan Checkpoint (TM)\n\n[Surface Information]\n0: -41 "" 200 200 200\n\n[Landmarks]\nNumberOfPoints: 2\nUnits: um\n0: 0 N 0x48 1.5 2 3 0 0 1 "snout tip" 0 1\n1: 0 M 0x8 4 5 6 0 0 1 "eye" 0 2\n\n[SinglePoints]\n0: 0 0 1\n[Image Stack]\nUnits: mm\n',
  amira:
    '# Avizo 3D ASCII 3.0\n\ndefine Markers 2\n\nParameters {\n Units {\n Coordinates "mm"\n }\n NumSets 1,\n ContentType "LandmarkSet"\n}\n\nMarkers { float[3] Coordinates } @1\nMarkers { byte Type } @2\n\n# Data section follows\n@1\n1.5e+00 2 3\n4 5 6\n\n@2\n0\n0\n',
  dlib: `<?xml version='1.0' encoding='ISO-8859-1'?>\n<dataset><images>\n<image file='train/a.jpg'><box top='1'><part name='0' x='1' y='2'/><part name='10' x='5' y='6'/><part name='2' x='3' y='4'/></box>\n<box><part name='00' x='7' y='8'/><part name='10' x='9' y='1'/></box></image>\n<image file='b.jpg'/></images></dataset>`,
  deeplabcut:
    'scorer,,,me,me,me,me\nbodyparts,,,tip,tip,base,base\ncoords,,,x,y,x,y\nlabeled-data,day 1,img0.png,1,2,3,4\nlabeled-data,day 1,img1.png,5,6,,\n',
  pts: 'Version 1.0\n2\nS000  1.0e+000  2.0e+000  3.0e+000\nS001  9999 9999 9999\n',
  pp: '<!DOCTYPE PickedPoints>\n<PickedPoints>\n <point name="a &amp; b" z="3" active="1" y="2" x="1"/>\n <point x="0" y="0" z="0" active="0" name="c"/>\n</PickedPoints>\n',
};
